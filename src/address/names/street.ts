import { perText } from '../../cache/remember';
import { wordsOf } from '../tokens';
import { withDigits } from './numbers';
import { findRoute, splitRouteWords, type Route } from './route';
import { BOUNDS, DIRECTIONS, fullWord, MODIFIERS, PLAIN_TYPES, ROUTE_BRANCHES, STREET_TYPES } from './vocabulary';

interface Parts {
  before: string;
  /** Without spaces, so that La Salle is LaSalle. A route's is `#` and its number. */
  base: string;
  /** For a route, its system. */
  type: string;
  after: string;
}

export interface StreetName extends Parts {
  key: string;
  /** For a route that names its state, as PA 28 does. It is no part of the key, since PA 28 is also SR 28. */
  state: string;
  /** The parts, then other ways to take them: in "Oak Hill" and "North Shore Dr" every word may be the name. */
  readings: readonly Parts[];
}

/** Joins words without spaces, except where two numbers would run together. */
export const compact = (words: readonly string[]): string => words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');

/** A lone letter is a name, not a direction: S St is not South St. */
const baseOf = (words: readonly string[]): string =>
  compact(words.length === 1 && words[0].length === 1 ? words : withDigits(words).map(fullWord));

const directionOf = (word: string): string => DIRECTIONS.get(word) ?? BOUNDS.get(word) ?? '';

function routeParts(words: readonly string[], route: Route): Parts {
  const branches = new Set(words.flatMap((word) => ROUTE_BRANCHES.get(word) ?? []));
  // "Business Loop 81" is Business 81.
  if (branches.has('BUSINESS')) branches.delete('LOOP');
  const isOwn = (word: string): boolean => !ROUTE_BRANCHES.has(word);
  const head = words.slice(0, route.start).filter(isOwn);
  const before = DIRECTIONS.has(head[0]) ? directionOf(head.shift() ?? '') : '';
  const tail = words.slice(route.end).filter((word) => isOwn(word) && !/^(HIGHWAY|ROUTE)$/.test(fullWord(word)));
  const at = tail.findIndex(directionOf);
  let after = at < 0 ? '' : directionOf(tail.splice(at, 1)[0]);
  // Data writes the same road as 79 N and 79N.
  const [, digits, letter] = /^(\d+)([NSEW])$/.exec(route.number) ?? [];
  const joinedDirection = Boolean(letter) && !after;
  if (joinedDirection) after = directionOf(letter);
  const number = joinedDirection ? digits : route.number;
  const branch = [...branches].sort().map((word) => `+${word}`);
  return { before, base: `${baseOf(head)}#${number}${baseOf(tail)}${branch.join('')}`, type: route.system, after };
}

function plainParts(all: readonly string[]): Parts[] {
  const words = [...all];
  const last = (): string => words[words.length - 1];
  const takeModifier = (): string =>
    words.length > 1 && MODIFIERS.has(last()) ? `+${fullWord(words.pop() ?? '')}` : '';
  let modifier = takeModifier();
  // In "Avenue N" the letter is the name.
  const isLettered = words.length === 2 && PLAIN_TYPES.get(words[0]) === 'AVENUE' && last().length === 1;
  const isDirectionPair = words.length === 2 && DIRECTIONS.has(words[0]);
  const hasAfter = words.length > 1 && directionOf(last()) && !isLettered && !isDirectionPair;
  const after = hasAfter ? directionOf(words.pop() ?? '') : '';
  modifier ||= takeModifier();
  // "N Park" is Park with a direction, where "North St" is North with a type.
  const isName = words.length === 2 && DIRECTIONS.has(words[0]) && !PLAIN_TYPES.has(last());
  const type = words.length > 1 && STREET_TYPES.has(last()) && !isName ? fullWord(words.pop() ?? '') : '';
  let before = words.length > 1 && DIRECTIONS.has(words[0]) ? directionOf(words.shift() ?? '') : '';
  const base = baseOf(words);
  const readings = [{ before, base: base + modifier, type, after }];
  if (type) readings.push({ before, base: base + type + modifier, type: '', after });
  if (before) readings.push({ before: '', base: before + base + modifier, type, after });
  if (isName) {
    before = all[0].length === 1 ? all[0] : before;
    if (STREET_TYPES.has(last())) readings.push({ before: '', base: before + modifier, type: base, after });
  }
  return readings;
}

/** Joins "N W" and "North West" at either end of a name, where enough of a name is left. */
function joinQuadrants(words: string[]): string[] {
  for (const at of [words.length - 2, 0]) {
    const quadrant = `${DIRECTIONS.get(words[at])}${DIRECTIONS.get(words[at + 1])}`;
    if (words.length > (at === 0 ? 3 : 2) && DIRECTIONS.has(quadrant)) words.splice(at, 2, quadrant);
  }
  return words;
}

export const parseStreet = perText((name): StreetName => {
  const words = joinQuadrants(splitRouteWords(wordsOf(name).filter((word) => !'/@#'.includes(word))));
  if (words.length > 2 && words[0] === 'THE') words.shift();
  const route = findRoute(words);
  // The N of "County Rd N" may yet be a direction.
  const plain = !route || DIRECTIONS.has(route.number) ? plainParts(words) : [];
  const readings = route ? [routeParts(words, route), ...plain] : plain;
  const { before, base, type, after } = readings[0];
  return { ...readings[0], readings, state: route?.state ?? '', key: base && [before, base, type, after].join('|') };
});

/** Equal for every spelling of one street, and blank for no name. */
export function streetKey(name: string): string {
  return parseStreet(name).key;
}

const agree = (a: string, b: string): boolean => a === b || a === '' || b === '';

function partsFit(a: Parts, b: Parts): boolean {
  if (a.base !== b.base || !agree(a.type, b.type) || !agree(a.before, b.before) || !agree(a.after, b.after))
    return false;
  // N Main St may be Main St N, but never Main St S.
  const [ours, theirs] = [a, b].map((parts) => [parts.before, parts.after].filter(Boolean));
  return ours.length === 0 || theirs.length === 0 || ours.some((direction) => theirs.includes(direction));
}

/** Whether `given` can mean `known`: they differ at most in a direction or a type that only one of them has. */
export function streetFits(given: StreetName, known: StreetName): boolean {
  if (given.key === known.key) return given.key !== '';
  if (given.readings.some((reading) => partsFit(reading, known))) return true;
  // "Oak Hill Rd" can mean Oak Hill, but "Park Ave Ct" is not Park Ave.
  return known.readings.some(
    (reading) =>
      partsFit(given, reading) && (reading.type === known.type || !given.type || !PLAIN_TYPES.has(known.type)),
  );
}
