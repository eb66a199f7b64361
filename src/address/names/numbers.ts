const ONES = 'ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE';
const TEENS = 'THIRTEEN FOURTEEN FIFTEEN SIXTEEN SEVENTEEN EIGHTEEN NINETEEN';
const TENS = 'TWENTY THIRTY FORTY FIFTY SIXTY SEVENTY EIGHTY NINETY';
const FIRSTS = 'FIRST SECOND THIRD FOURTH FIFTH SIXTH SEVENTH EIGHTH NINTH TENTH ELEVENTH TWELFTH'.split(' ');

const WORDS = `${ONES} ${TEENS} ${TENS}`.split(' ').map((cardinal, i) => ({
  value: i < 20 ? i + 1 : (i - 17) * 10,
  cardinal,
  ordinal: FIRSTS[i] ?? `${cardinal.replace(/Y$/, 'IE')}TH`,
}));

export const CARDINALS: ReadonlyMap<string, number> = new Map(WORDS.map((word) => [word.cardinal, word.value]));
const ORDINALS: ReadonlyMap<string, number> = new Map(WORDS.map((word) => [word.ordinal, word.value]));

export const isOrdinal = (word: string): boolean => ORDINALS.has(word) || /^\d+(ST|ND|RD|TH)$/.test(word);

/** "FIRST" for "1"; blank for a number that takes more than one word. */
export function ordinalWord(digits: string): string {
  return WORDS.find((word) => String(word.value) === digits)?.ordinal ?? '';
}

/** Writes 1ST, FIRST, ONE and 01 as 1, and TWENTY FIRST as 21. */
export function withDigits(words: readonly string[]): string[] {
  const result: string[] = [];
  for (let i = 0; i < words.length; i++) {
    const value = CARDINALS.get(words[i]) ?? ORDINALS.get(words[i]);
    const next = CARDINALS.get(words[i + 1]) ?? ORDINALS.get(words[i + 1]) ?? 10;
    if (value === undefined) result.push(/^0*(\d+)(?:ST|ND|RD|TH)?$/.exec(words[i])?.[1] ?? words[i]);
    else if (value >= 20 && CARDINALS.has(words[i]) && next < 10) {
      result.push(String(value + next));
      i++;
    } else result.push(String(value));
  }
  return result;
}
