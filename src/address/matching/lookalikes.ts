import { distance } from 'fastest-levenshtein';
import { perObject } from '../../cache/remember';
import type { AddressIndex } from '../address-index';
import type { Street } from '../layer';
import type { StreetName } from '../names/street';

const MOST_LOOKALIKES = 12;

/** Every street once, as the roads spell it where they have it. */
export const allStreets = perObject(({ layers }: AddressIndex): Street[] => [
  ...new Map([...layers.guide.streets, ...layers.point.streets, ...layers.range.streets]).values(),
]);

/** A bit for each letter that the text has. */
function letterBits(text: string): number {
  let bits = 0;
  for (let i = 0; i < text.length; i++) bits |= 1 << (text.charCodeAt(i) & 31);
  return bits;
}

function countBits(bits: number): number {
  let count = 0;
  for (let left = bits; left !== 0; left &= left - 1) count++;
  return count;
}

/** Each street by its name alone, and with its type: a misspelt type is read as part of the name. */
const spellingsOf = perObject((index: AddressIndex) => {
  const spellings = allStreets(index).flatMap((street) => {
    const { base, type } = street.name;
    return [...new Set([base, base + type])].map((text) => ({ street, text }));
  });
  return {
    spellings,
    lengths: Uint16Array.from(spellings, ({ text }) => text.length),
    bits: Int32Array.from(spellings, ({ text }) => letterBits(text)),
  };
});

/** Streets whose names are a slip of the finger from this one, or differ in type or direction. The closest come first. */
export function lookalikes(index: AddressIndex, name: StreetName): Street[] {
  const { spellings, lengths, bits } = spellingsOf(index);
  const typed = name.base;
  const typedBits = letterBits(typed);
  const allowed = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2;
  const scores = new Map<Street, number>();
  for (let i = 0; i < lengths.length; i++) {
    // One slip changes the length by at most one, and brings in or takes out at most one letter.
    if (Math.abs(lengths[i] - typed.length) > allowed) continue;
    if (countBits(bits[i] & ~typedBits) > allowed || countBits(typedBits & ~bits[i]) > allowed) continue;
    const { street, text } = spellings[i];
    const edits = distance(typed, text);
    // Two letters the wrong way round are two edits, but one slip.
    const slips = edits === 2 && bits[i] === typedBits && text.length === typed.length ? 1 : edits;
    if (slips <= allowed) scores.set(street, slips + distance(name.key, street.name.key) / 100);
  }
  return [...scores]
    .sort((a, b) => a[1] - b[1])
    .slice(0, MOST_LOOKALIKES)
    .map(([street]) => street);
}
