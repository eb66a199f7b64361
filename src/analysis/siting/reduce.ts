/** Joins the demand that has the same sites, and drops what has none or weighs nothing. */
export function mergeGroups(groups: Iterable<DemandGroup>): DemandGroup[] {
  const merged = new Map<string, DemandGroup>();
  for (const { weight, sites } of groups) {
    if (sites.length === 0 || weight <= 0) continue;
    const key = sites.join();
    merged.set(key, { sites, weight: weight + (merged.get(key)?.weight ?? 0) });
  }
  return [...merged.values()];
}

/** A site that covers only part of what another covers is never needed. Of equal sites the first stays. */
export function dropOutdone(siteCount: number, groups: readonly DemandGroup[]): DemandGroup[] {
  const covers = Array.from({ length: siteCount }, () => new Int32Array(Math.ceil(groups.length / 32)));
  const narrowest: (readonly number[] | undefined)[] = [];
  groups.forEach(({ sites }, group) => {
    for (const site of sites) {
      covers[site][group >> 5] |= 1 << (group & 31);
      if (sites.length < (narrowest[site]?.length ?? Infinity)) narrowest[site] = sites;
    }
  });
  const isWithin = (a: number, b: number): boolean => covers[a].every((bits, word) => (bits & ~covers[b][word]) === 0);
  // Whatever outdoes a site is in every one of its groups, so only its narrowest group is searched.
  const outdone = covers.map((_, site) =>
    narrowest[site]?.some(
      (other) => other !== site && isWithin(site, other) && (other < site || !isWithin(other, site)),
    ),
  );
  return mergeGroups(groups.map(({ weight, sites }) => ({ weight, sites: sites.filter((site) => !outdone[site]) })));
}

/** Demand that the same sites can cover. */
export interface DemandGroup {
  weight: number;
  /** In ascending order, and never empty. */
  sites: readonly number[];
}
