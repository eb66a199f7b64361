interface CardRow {
  listed: boolean;
  miles: number | null;
}

/** Moves one place. Only listed units can be out of mileage order, so every unit down to it becomes listed. */
export function movePlace<One extends CardRow>(places: readonly One[], from: number, to: number): One[] {
  const next = places.toSpliced(from, 1).toSpliced(to, 0, places[from]);
  const lastListed = Math.max(
    to,
    next.findLastIndex(({ listed }) => listed),
  );
  return next.map((place, i) => ({ ...place, listed: i <= lastListed }));
}

/** Listing puts a unit at the end of the chief's list, and unlisting back among the others by its miles. */
export function togglePlace<One extends CardRow>(places: readonly One[], index: number): One[] {
  const place = { ...places[index], listed: !places[index].listed };
  const others = places.toSpliced(index, 1);
  const before = others.findIndex(
    (other) => !other.listed && (place.listed || (other.miles ?? Infinity) > (place.miles ?? Infinity)),
  );
  return others.toSpliced(before < 0 ? others.length : before, 0, place);
}
