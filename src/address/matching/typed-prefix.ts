import { isLettered, prefixKey } from '../../plan/house-numbers';
import type { AddressIndex } from '../address-index';
import { houseNumbers, prefixedNumbers, type HouseNumber } from '../text/house-number';
import { textsOf, type Token } from '../tokens';

/** As in `W 148 N 9748`. */
const MOST_TOKENS = 4;

/**
 * Reads `N 2500`, `W5` or `A19` as a house number. Only a plan that has such prefixes can tell these from a flat or
 * a building that comes before the address.
 */
export function plannedNumbers({ layers }: AddressIndex, tokens: readonly Token[]): HouseNumber[] {
  const known = Object.values(layers).filter(({ prefixKeys }) => prefixKeys.size > 0);
  if (known.length === 0) return [];
  const isPrefix = (stem: string): boolean =>
    known.some(
      ({ prefixKeys, hasLetters }) =>
        prefixKeys.has(prefixKey(stem)) || (hasLetters && /^([NSEW]\d{1,3})?[NSEW]$/.test(stem)),
    );
  for (let count = Math.min(MOST_TOKENS, tokens.length - 1); count > 0; count--) {
    const words = textsOf(tokens.slice(0, count));
    const [, start, number] = /^(.*\p{L})?(\d+(?:-?[A-DF-MO-RT-VX-Z]|XX)?)$/u.exec(words[count - 1]) ?? [];
    const stem = words.slice(0, -1).join('') + (start ?? '');
    if (!number || !isLettered(stem) || /\d$/.test(stem) || !isPrefix(stem)) continue;
    const rest = tokens.slice(count);
    // In "N2500 W 100 St" the longer prefix would leave only a type for the street.
    if (rest.length > 1 || houseNumbers(tokens).length === 0) return prefixedNumbers(stem, number, rest);
  }
  return [];
}
