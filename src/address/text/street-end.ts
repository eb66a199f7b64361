import { findRoute, splitRouteWords } from '../names/route';
import {
  DIRECTIONS,
  isSaint,
  MODIFIERS,
  PLAIN_TYPES,
  ROUTE_BRANCHES,
  STREET_TYPES,
  TOWN_OPENERS,
} from '../names/vocabulary';
import { textsOf, type Token } from '../tokens';
import { isZip, parseTail, unitLength } from './tail';

/** Words that bring in a part of a mailing address, which no street name runs into. */
const MAIL_WORDS = /^(PO|POB|ATTN|LOCKBOX|P O|(BOX|RR|HC) \d+)( |$)/;
/** Types that come before a number or letter, as in Loop 410, Avenue H and County Road KK. */
const LEADING_TYPES = /^(AVE?|AVENUE|LOOP|SPUR|BUSINESS|RD|ROAD|ROUTE|RTE?|HIGHWAY|HWY|CR|CTH|[A-DF-MO-RT-VX-Z])$/;

const LINKS = /^(OF|THE|DE|DEL)$/;

const isQuadrant = (word = ''): boolean => /^[NS][EW]$/.test(word);
const hasDigit = (word = ''): boolean => /\d/.test(word);

/** How many tokens the street can take at most: it stops at a comma, an apartment or a ZIP code. */
function streetLimit(tokens: readonly Token[]): number {
  const words = textsOf(tokens);
  const stop = tokens.findIndex(({ text, afterBreak }, at) => {
    if (at === 0) return false;
    // "New Jersey Ave, NW" keeps its quadrant. "Omaha, NE 68102" is in Nebraska.
    const keepsQuadrant =
      STREET_TYPES.has(words[at - 1]) &&
      (isQuadrant(text) || isQuadrant(text + words[at + 1])) &&
      !isZip(words[at + 1]);
    if (afterBreak) return !keepsQuadrant;
    if (at === 1 && DIRECTIONS.has(words[0]) && text !== '#') return false;
    // In "Highway No 202" the number is the road's.
    if (
      /^(NO|#)$/.test(text) &&
      /^(ROUTE|RTE?|HIGHWAY|HWY)$/.test(words[at - 1]) &&
      (at === 1 || findRoute([...words.slice(0, at), '1'])?.start === 0)
    )
      return false;
    return unitLength(tokens, at) > 0 || isZip(text) || MAIL_WORDS.test(words.slice(at, at + 2).join(' '));
  });
  return stop < 0 ? tokens.length : stop;
}

const opensTown = (words: readonly string[], at: number): boolean =>
  isSaint(words, at) || (TOWN_OPENERS.has(words[at]) && at + 1 < words.length);

/** Takes in the Bypass of "US 30 Bypass" and "US 30 W Bypass". Old more often starts a town. */
function branchEnd(words: readonly string[], end: number): number {
  const at = end + Number(DIRECTIONS.has(words[end]));
  const isBranch = ROUTE_BRANCHES.has(words[at]) && (words[at] !== 'OLD' || at + 1 === words.length);
  return isBranch ? branchEnd(words, at + 1 + Number(/^(RTE?|ROUTE)$/.test(words[at + 1]))) : end;
}

/** The end of a name that is a number or letters: US 30, Highway No 202, Avenue H, County Road KK. Else 0. */
function designationEnd(words: readonly string[], first: number): number {
  const route = findRoute(words);
  const followsType = words.slice(first + 1, route?.start).some((word) => PLAIN_TYPES.has(word));
  if (route && !followsType) return branchEnd(words, route.end);
  if (findRoute(splitRouteWords(words.slice(first, first + 1)))) return first + 1;
  const opening = words.findIndex((_, at) => at > first && findRoute([...words.slice(first, at), '1'])?.start === 0);
  const isPair = /^(COUNTY|CO|STATE|US|BUSINESS)$/.test(words[first]) && LEADING_TYPES.test(words[first + 1]);
  let at = isPair ? first + 2 : LEADING_TYPES.test(words[first]) ? first + 1 : opening;
  if (/^(NO|#)$/.test(words[at])) at++;
  const isId =
    /^[A-Z]?\d{1,4}[A-Z]?$/.test(words[at]) ||
    ((isPair ? /^[A-Z]{1,2}$/ : /^[A-Z]$/).test(words[at] ?? '') && words[first].length > 1);
  return at > 0 && isId && !PLAIN_TYPES.has(words[at]) ? at + 1 : 0;
}

/** The end of a name that has no plain type. Where a town must follow, the name is as short as it can be. */
function untypedEnd(words: readonly string[], first: number, townFollows: boolean): number {
  const most = words.length - Number(townFollows);
  const stop = words.findIndex(
    (word, at) =>
      at > first &&
      ((hasDigit(word) && !STREET_TYPES.has(words[at + 1]) && !DIRECTIONS.has(words[first])) ||
        isQuadrant(word) ||
        isQuadrant(word + words[at + 1]) ||
        (townFollows && opensTown(words, at) && !LINKS.test(words[at - 1]))),
  );
  if (stop > 0) return stop;
  if (hasDigit(words[first]) && !STREET_TYPES.has(words[first + 1])) return first + 1;
  if (!townFollows) return words.length;
  let end = words.findIndex((word, at) => at > first && at < most && STREET_TYPES.has(word)) + 1;
  while (end > 0 && end < most && STREET_TYPES.has(words[end])) end++;
  end ||= first + 1 + Number(DIRECTIONS.has(words[first]) && first + 1 < most);
  // No name ends in "of", "the" or "de", and no town starts so.
  while (end < most && [words[end - 1], words[end]].some((word) => LINKS.test(word))) end++;
  return end;
}

/** Where the name and type end, judged by the words alone. `townFollows` when a town must be among the words. */
function nameEnd(words: readonly string[], townFollows: boolean): number {
  // "S St" is a street, but "S St Louis Ave" and "S Dr King Dr" have a direction and a title.
  const hasTitle = isSaint(words, 1) || (words[1] === 'DR' && words.length > 3);
  const isNamedDirection = PLAIN_TYPES.has(words[1]) && !hasTitle && designationEnd(words, 1) === 0;
  const first = words.length > 2 && DIRECTIONS.has(words[0]) && !isNamedDirection ? 1 : 0;
  const designation = designationEnd(words, first);
  let end = designation;
  // The last type ends the street (Willow Street Pike), as long as no other number comes between.
  for (let at = end || first + 1; at < words.length - Number(townFollows && end > 0); at++) {
    if (end > 0 && (hasDigit(words[at]) || opensTown(words, at))) break;
    // After "Peachtree Rd NE" comes a building or a town, and no more of the street.
    if (end > 0 && isQuadrant(words[at - 1]) && !PLAIN_TYPES.has(words[at])) break;
    const startsTown = words[at] === 'ST' && end === at && at + 1 < words.length;
    if (PLAIN_TYPES.has(words[at]) && !isSaint(words, at) && !startsTown) end = at + 1;
  }
  return end || untypedEnd(words, first, townFollows);
}

/** Takes in the directions and modifiers after a name. */
function withEnding(words: readonly string[], nameLength: number): number {
  let end = nameLength;
  if (MODIFIERS.has(words[end])) end += 1 + Number(/^(RTE?|ROUTE)$/.test(words[end + 1]));
  if (isQuadrant(words[end] + words[end + 1])) return end + 2;
  if (!DIRECTIONS.has(words[end])) return end;
  if (end + 1 === words.length || isQuadrant(words[end]) || words[end].length > 5 || hasDigit(words[end + 1]))
    return end + 1;
  // Before a town, "N" more often ends the street, and "North" starts the town. Few streets have two directions.
  const endsStreet = words[end].length === 1 || hasDigit(words[end - 1]) || opensTown(words, end + 1);
  return end + Number(endsStreet && !DIRECTIONS.has(words[0]));
}

/** How many tokens the street takes, without the county's data to tell. */
export function streetLength(tokens: readonly Token[]): number {
  const limit = streetLimit(tokens);
  const words = textsOf(tokens.slice(0, limit));
  const { state } = parseTail(tokens.slice(1, limit));
  const beyond = parseTail(tokens.slice(limit));
  // CT and AL are street types too, and NE a direction. After a town they are states.
  const isTwoFaced = STREET_TYPES.has(state) || DIRECTIONS.has(state);
  const followsTown =
    limit > 3 &&
    !PLAIN_TYPES.has(words[limit - 2]) &&
    !DIRECTIONS.has(words[limit - 2]) &&
    (isZip(tokens[limit]?.text)
      ? !STREET_TYPES.has(words[limit - 2])
      : words.slice(0, -2).some((word, at) => at > 0 && PLAIN_TYPES.has(word) && !isSaint(words, at)));
  const endsInState = state !== '' && !beyond.state && limit > 2 && (!isTwoFaced || followsTown);
  if (endsInState) words.splice(-state.split(' ').length);
  const townFollows = (endsInState || beyond.state !== '') && beyond.places.length === 0 && !beyond.unit;
  return withEnding(words, Math.min(words.length, nameEnd(words, townFollows)));
}
