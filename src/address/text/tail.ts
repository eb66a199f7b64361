import { isOrdinal } from '../names/numbers';
import { BARE_UNIT_WORDS, STATES, UNIT_WORDS } from '../names/vocabulary';
import { joined, textsOf, type Token } from '../tokens';

/** What follows the street. */
export interface Tail {
  /** "APT 4", or blank. */
  unit: string;
  /** Each stretch between commas that is nothing else: as a rule one community. */
  places: string[];
  state: string;
  zip: string;
}

export const isZip = (word: string): boolean => /^\d{5}(-?\d{4})?$/.test(word);

const isUnitId = (word = ''): boolean => /\d/.test(word) || /^[A-Z]$/.test(word);

/** How many tokens from `at` spell an apartment, floor or the like, by its name: APT 4, # 2B, 2ND FLOOR, REAR. */
export function unitLength(tokens: readonly Token[], at: number): number {
  const [word, next, third] = textsOf(tokens.slice(at, at + 3));
  if (word === undefined) return 0;
  if ((isOrdinal(word) || /^\d\d?$/.test(word)) && /^(FL|FLR|FLOOR)$/.test(next) && !isZip(third ?? '')) return 2;
  if (/^(APT|STE|SUITE|UNIT|RM|LOT)\d/.test(word)) return 1;
  if (word === 'NO' && /\d/.test(next ?? '') && !isOrdinal(next)) return 2;
  if (BARE_UNIT_WORDS.has(word)) return next === undefined || tokens[at + 1].afterBreak ? 1 : 0;
  if (!UNIT_WORDS.has(word) || next === undefined || (STATES.has(word) && isZip(next))) return 0;
  if ((next === '#' || next === 'NO') && third !== undefined) return 3;
  return isUnitId(next) || /^(#|APT|APARTMENT|UNIT|STE|SUITE)$/.test(word) ? 2 : 0;
}

/** Takes a country, a ZIP code and a state off the end. `isPlace` spares a community named like a state. */
function takeEnding(tokens: Token[], isPlace: (name: string) => boolean): Pick<Tail, 'state' | 'zip'> {
  const ending = (count: number): string => textsOf(tokens.slice(-count)).join('');
  if (/^USA?$/.test(ending(1))) tokens.pop();
  else if (ending(2) === 'UNITEDSTATES') tokens.splice(-2);
  if (/^\d{9}$/.test(ending(2)) && /^\d{4}$/.test(ending(1))) tokens.pop();
  const zip = isZip(ending(1)) && !UNIT_WORDS.has(tokens.at(-2)?.text.replace(/^(FL|MS)$/, '') ?? '') ? ending(1) : '';
  if (zip) tokens.pop();
  const lastPlace = joined(
    tokens.slice(
      Math.max(
        0,
        tokens.findLastIndex((token) => token.afterBreak),
      ),
    ),
  );
  const count = [2, 1].find((length) => tokens.length >= length && STATES.has(ending(length)));
  const isOnlyPlace = isPlace(lastPlace) && !tokens.slice(1).some((token) => token.afterBreak);
  const state = count && !isOnlyPlace ? joined(tokens.splice(-count)) : '';
  return { state, zip: zip.slice(0, 5) };
}

export function parseTail(all: readonly Token[], isPlace: (name: string) => boolean = () => false): Tail {
  const tokens = [...all];
  const ending = takeEnding(tokens, isPlace);
  const units: string[] = [];
  const places: string[][] = [];
  let inPlace = false;
  for (let at = 0; at < tokens.length;) {
    const { text, afterBreak } = tokens[at];
    // A bare 4B straight after the street is an apartment. A letter that could be a direction is not.
    const isBare = at === 0 && isUnitId(text) && !/^[NSEW]$/.test(text);
    const length = unitLength(tokens, at) || Number(isBare);
    if (length > 0) units.push(joined(tokens.slice(at, at + length)));
    else if (inPlace && !afterBreak) places[places.length - 1].push(text);
    else places.push([text]);
    inPlace = length === 0;
    at += length || 1;
  }
  return { ...ending, unit: units.join(' '), places: places.map((words) => words.join(' ')) };
}
