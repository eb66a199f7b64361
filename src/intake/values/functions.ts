import { readApparatus } from '../../plan/apparatus';
import { functionNamed, functionsAbbreviated } from '../../plan/functions';
import { functionOfUnit, parseUnitName } from '../../plan/unit-names';
import { Heading } from '../headings/match';
import { parseRank } from './numbers';

interface FunctionHeading {
  /** Null in a heading like `2nd Due`. */
  function: string | null;
  rank: number | null;
  period: 'day' | 'night' | null;
}

const FILLER = /^(due|units?|order|list|no|num|number|of|count|qty|co|company|companies|stations?|sta|in)$/;

/** Reads a column heading like `ENGINES`, `1st Engine`, `ENG2`, `2nd Due` or `Truck Night`. Null for any other. */
export function parseFunctionHeading(heading: string): FunctionHeading | null {
  const spaced = heading.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  const words: string[] = spaced.match(/\d+(?:st|nd|rd|th)?|[a-z]+/g) ?? [];
  const ranks = words.flatMap((word) => parseRank(word) ?? []);
  const period = words.find((word) => word === 'day' || word === 'night') ?? null;
  const rest = words.filter((word) => parseRank(word) === null && word !== period && !FILLER.test(word));
  if (ranks.length > 1) return null;
  const rank = ranks[0] ?? null;
  if (!rest.length) return rank === null ? null : { function: null, rank, period };
  const meanings = new Set(rest.map(functionNamed));
  const short = rank === null ? [] : functionsAbbreviated(rest.join(''));
  const name =
    functionNamed(rest.join('')) ?? (short.length === 1 ? short[0] : meanings.size === 1 ? [...meanings][0] : null);
  return name ? { function: name, rank, period } : null;
}

/** The units in one cell: `E71, E6`, `E71 E6`, `Engine 7-1 > Engine 6` or `7-1 6 05`. */
export function splitUnits(cell: string): string[] {
  return cell.split(/[;,|>\n]|\s\/\s|(?<=\d)\/(?=[a-z])|(?<=\d)\s*(?:&|\+|\sand\s)/i).flatMap((piece) => {
    const text = piece.replace(/\s-$/, '').trim();
    if (/^\d[\d-]*(\s+\d[\d-]*)+$/.test(text)) return text.split(/\s+/);
    const names = text.split(/(?<=\d)\s+(?=[a-z])/i);
    return names.every(parseUnitName) ? names : text ? [text] : [];
  });
}

/** What a cell under "Function" can mean: `Tender`, or `T`, which the unit's own name may settle. */
export function functionsMeant(cell: string, unit = ''): string[] {
  const named = functionNamed(cell);
  const functions = named ? [named] : functionsAbbreviated(cell);
  const own = functionOfUnit(unit);
  return own && functions.includes(own) ? [own] : functions;
}

const HEADED: [phrase: string, functions: string[]][] = [
  ['rescue squad|service|truck', ['Rescue']],
  ['aerial truck', ['Truck']],
  ['pumper|engine tanker|tender', ['Engine', 'Tanker']],
  ['pumper|engine rescue', ['Rescue', 'Engine']],
  ['mini pumper', ['Brush']],
  ['water rescue', ['Boat']],
  ...['Engine', 'Truck', 'Rescue', 'Tanker', 'Squad', 'Brush', 'Medic', 'Ambulance'].map((fn): [string, string[]] => [
    fn.toLowerCase(),
    [fn],
  ]),
];

/** For a heading that is abbreviated, run together or cut short: `RESCSQUAD`, `PUMPER_TAN`. */
function functionRunTogether(heading: string): string[] {
  const read = new Heading(heading);
  return (
    HEADED.find(([phrase]) => heading.length > 4 && read.score(`${phrase} + unit company number`) > 0.85)?.[1] ?? []
  );
}

/** The functions of the units under a roster's heading: `ENGINES`, `Pumper-Tanker`, or a mistyped `Engnie`. */
export function functionsHeaded(heading: string): string[] {
  const one = parseFunctionHeading(heading)?.function;
  const all = readApparatus(heading)?.functions ?? [];
  return one && !all.includes(one) ? [one] : all.length ? all : functionRunTogether(heading);
}
