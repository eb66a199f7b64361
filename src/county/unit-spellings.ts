import type { Unit } from '../plan/types';
import { parseUnitName, type UnitName } from '../plan/unit-names';
import { findUnit, type Roster } from './roster';

/** A number as written, then without its marks (`531` for `53-1`), then without a leading zero too. */
const NUMBER_KEYS: ((number: string) => string)[] = [
  (number) => number.toUpperCase().replace(/[\s./-]+/g, '-'),
  (number) => number.toUpperCase().replace(/[\s./-]/g, ''),
  (number) => number.toUpperCase().replace(/[\s./-]|^0+/g, ''),
];

/** Gives the units that a spelling can mean, under a function or under none. */
export function unitSpellings(roster: Roster): (text: string, fn: string) => Unit[] {
  const parsed = [...roster.byName.values()].flatMap((unit) => {
    // An assumed engine is named for its station, remark and all: `Engine #5 - Division 2 Headquarters`.
    const name = parseUnitName(
      roster.assumed ? unit.unit.replace(/(?<=\d)\s*([-–:,]\s*|\(|\s)[a-z]{3}.*/i, '') : unit.unit,
    );
    return name ? [{ unit, name, keys: NUMBER_KEYS.map((keyOf) => keyOf(name.number)) }] : [];
  });
  const search = (written: UnitName, fn: string): Unit[] => {
    const meant = written.functions.includes(fn) || !written.prefix ? [fn] : written.functions;
    // `Rescue 6` may serve as an engine, but `E6` is first of all `Engine 6`.
    const kinds: ((one: (typeof parsed)[number]) => boolean)[] = [
      ({ unit, name }) => name.prefix === written.prefix && (!fn || unit.function.includes(fn)),
      ({ unit, name }) => meant.some((one) => name.functions.includes(one) && unit.function.includes(one)),
      ({ unit }) => meant.some((one) => !one || unit.function.includes(one)),
    ];
    for (const [level, keyOf] of NUMBER_KEYS.entries()) {
      const key = keyOf(written.number);
      // `1-11` is not `11-1`: marks are ignored only where one side has none.
      const marked = (number: string): boolean => /[\s./-]/.test(number);
      const alike = parsed.filter(
        ({ keys, name }) =>
          keys[level] === key &&
          (!marked(name.number) ||
            !marked(written.number) ||
            keys[0].replace(/^0+/, '') === NUMBER_KEYS[0](written.number).replace(/^0+/, '')),
      );
      const found = kinds.map((kind) => alike.filter(kind)).find(({ length }) => length);
      if (found) return found.map(({ unit }) => unit);
    }
    return [];
  };
  const known = new Map<string, Unit[]>();
  return (text, fn) => {
    const key = JSON.stringify([text, fn]);
    if (!known.has(key)) {
      const [exact, written] = [findUnit(roster, text), parseUnitName(text)];
      known.set(key, exact ? [exact] : written ? search(written, fn) : []);
    }
    return known.get(key) ?? [];
  };
}
