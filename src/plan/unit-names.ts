import { functionNamed, functionsAbbreviated, letters } from './functions';

export interface UnitName {
  /** Lower case: `eng` of `ENG531`. Blank for a bare number. */
  prefix: string;
  /** What the prefix can mean. `T` is a truck in one county and a tanker in the next. */
  functions: string[];
  /** As written: `53-1`. */
  number: string;
}

export function parseUnitName(text: string): UnitName | null {
  const parts = /^([a-z][a-z\s._&/#-]*)?(\d[\w\s./-]*)$/i.exec(text);
  if (!parts) return null;
  const prefix = letters(parts[1] ?? '').replace(/#$/, '');
  return { prefix, functions: functionsAbbreviated(prefix), number: parts[2] };
}

/** The one function that a unit's name tells, else null. */
export function functionOfUnit(unit: string): string | null {
  const functions = parseUnitName(unit)?.functions ?? [];
  if (functions.length) return functions.length === 1 ? functions[0] : null;
  const named = new Set((unit.match(/[a-z]+/gi) ?? []).flatMap((word) => functionNamed(word) ?? []));
  return functionNamed(unit) ?? (named.size === 1 ? [...named][0] : null);
}
