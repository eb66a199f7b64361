import { findRoute, splitRouteWords } from '../names/route';
import { DIRECTIONS, MODIFIERS, PLAIN_TYPES, STREET_TYPES } from '../names/vocabulary';
import { canStartAddress, houseNumbers } from './house-number';
import { isZip, parseTail, unitLength, type Tail } from './tail';
import { joined, textsOf, tokenize, type Token } from './tokens';

export interface ParsedAddress extends Tail {
  number: number;
  suffix: string;
  street: string;
}

/** Words that bring in a part of a mailing address, which no street name runs into. */
const MAIL_WORDS = /^(PO|POB|ATTN)$/;

/** How many tokens the street can take at most: it stops at a comma, an apartment or a ZIP code. */
export function streetLimit(tokens: readonly Token[]): number {
  const stop = tokens.findIndex(({ text, afterBreak }, at) => {
    if (at === 0) return false;
    // "New Jersey Ave, NW" keeps its quadrant.
    const isQuadrant = /^[NS][EW]$/.test(text) && PLAIN_TYPES.has(tokens[at - 1].text) && !isZip(tokens[at + 1]?.text);
    if (afterBreak) return !isQuadrant;
    if (at === 1 && DIRECTIONS.has(tokens[0].text) && text !== '#') return false;
    return unitLength(tokens, at) > 0 || isZip(text) || MAIL_WORDS.test(text);
  });
  return stop < 0 ? tokens.length : stop;
}

/** Where the name and type end, judged by the words alone. `townFollows` when a town must be among the words. */
function nameEnd(words: readonly string[], townFollows: boolean): number {
  const most = words.length - Number(townFollows);
  const first = words.length > 2 && DIRECTIONS.has(words[0]) && !PLAIN_TYPES.has(words[1]) ? 1 : 0;
  const plain = words.findIndex((word, at) => at > first && PLAIN_TYPES.has(word));
  const route = findRoute(words);
  if (route && (plain < 0 || plain >= route.start)) return route.end + Number(PLAIN_TYPES.has(words[route.end]));
  if (plain >= 0) {
    let end = plain + 1;
    // A second type belongs to the street (Willow Street Pike), unless it starts a town (St Louis).
    while (end < most && PLAIN_TYPES.has(words[end]) && (words[end] !== 'ST' || end + 1 === words.length)) end++;
    return end;
  }
  if (findRoute(splitRouteWords(words.slice(first, first + 1)))) return first + 1;
  const bareUnit = words.findIndex(
    (word, at) => at > first + Number(DIRECTIONS.has(words[first])) && /^[A-Z]?\d+[A-Z]?$/.test(word),
  );
  if (bareUnit > 0 && !STREET_TYPES.has(words[bareUnit + 1])) return bareUnit;
  if (!townFollows) return words.length;
  const other = words.findIndex((word, at) => at > first && at < most && STREET_TYPES.has(word));
  return other >= 0 ? other + 1 : Math.max(first + 1, most);
}

/** How many tokens the street takes, without the county's data to tell. */
export function streetLength(tokens: readonly Token[]): number {
  const limit = streetLimit(tokens);
  const words = textsOf(tokens.slice(0, limit));
  const inside = parseTail(tokens.slice(1, limit));
  const beyond = parseTail(tokens.slice(limit));
  const endsInState =
    inside.state !== '' &&
    !beyond.state &&
    limit > 2 &&
    !STREET_TYPES.has(inside.state) &&
    !DIRECTIONS.has(inside.state);
  if (endsInState) words.splice(-inside.state.split(' ').length);
  const townFollows = (endsInState || beyond.state !== '') && beyond.places.length === 0 && !beyond.unit;
  let end = Math.min(words.length, nameEnd(words, townFollows));
  if (MODIFIERS.has(words[end])) end++;
  // Before a town, "N" more often ends the street, and "North" starts the town.
  const isLast = end + 1 === words.length;
  if (DIRECTIONS.has(words[end]) && (isLast || words[end].length <= 2 || words[end].length > 5)) end++;
  return end;
}

/**
 * Reads a street address by its words alone. Matching tries every place where the street could end against the
 * county's own names; this best guess serves where the street is not among them.
 */
export function parseAddress(text: string): ParsedAddress | null {
  const tokens = tokenize(text);
  for (let at = 0; at < tokens.length - 1; at++) {
    if (!canStartAddress(tokens, at)) continue;
    const [{ number, suffix, rest }] = houseNumbers(tokens.slice(at));
    const length = streetLength(rest);
    if (length > 0) return { number, suffix, street: joined(rest.slice(0, length)), ...parseTail(rest.slice(length)) };
  }
  return null;
}
