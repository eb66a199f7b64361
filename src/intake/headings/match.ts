import { COMMON_WORDS, EMPTY_WORDS, isListedSpelling, OTHER_MEANINGS, spellingsOf, splitHeading } from './words';

// A phrase gives the words that a heading must have, in any order, and after `+` those that it may have:
// `left from|low + address range` fits `L_F_ADD`, `FromAddr_L` and `LOWLEFTRAN`.

/** A shapefile's headings are no longer than this. */
const CUT_AT = 10;
const MOST_LETTERS = 60;
/** What is left of a match after each kind of flaw. */
const KEPT = {
  abbreviated: 0.94,
  glued: 0.93,
  cut: 0.9,
  numbered: 0.97,
  prefixed: 0.72,
  unknown: 0.52,
  contrary: 0.25,
};
/** For a heading that fits as far as it goes, but was cut before a word that it needs. */
const CUT_TOO_SOON = 0.45;

interface Piece {
  start: number;
  end: number;
  quality: number;
}

function isSubsequence(text: string, word: string): boolean {
  let at = 0;
  for (const letter of word) if (letter === text[at]) at++;
  return at === text.length;
}

const consonantsOf = (word: string): string => word[0] + word.slice(1).replace(/[aeiou]/g, '');

/** Three consonants can be found somewhere in too many words, so they must be a word's first. */
const abbreviates = (text: string, word: string): boolean =>
  (text.length >= 3 || (word.length === 3 && text.length === 2 && text === consonantsOf(word))) &&
  !isListedSpelling(text) &&
  (word.startsWith(text) ||
    (text[0] === word[0] &&
      !/[aeiou]/.test(text.slice(1)) &&
      (text.length > 3 ? isSubsequence(text, word) : consonantsOf(word).startsWith(text))));

const phrases = new Map<string, { needed: string[][]; optional: string[] }>();

function parsePhrase(phrase: string): { needed: string[][]; optional: string[] } {
  let parsed = phrases.get(phrase);
  if (!parsed) {
    const [needed, optional = []] = phrase.split('+').map((half) => half.trim().split(/\s+/));
    phrases.set(phrase, (parsed = { needed: needed.map((slot) => slot.split('|')), optional }));
  }
  return parsed;
}

/** A heading, read as words that may be abbreviated, run together or cut short. */
export class Heading {
  readonly #letters: string;
  /** For each position where a word starts, that word. */
  readonly #words = new Map<number, string>();
  readonly #isCut: boolean;
  /** Where the letters end, before the `_1` that a GIS gives to the second of two headings that it cut alike. */
  readonly #cutAt: number;
  readonly #pieces = new Map<string, Piece[]>();
  readonly #scores = new Map<string, number>();

  constructor(text: string, wholeLength = text.length) {
    let letters = '';
    for (const word of splitHeading(text)) {
      this.#words.set(letters.length, word);
      letters += word;
    }
    this.#letters = letters.slice(0, MOST_LETTERS);
    this.#isCut = wholeLength === CUT_AT;
    this.#cutAt = this.#letters.replace(/\d+$/, '').length;
  }

  /** 1 when it says just this phrase, and less for each flaw. */
  score(phrase: string): number {
    let score = this.#scores.get(phrase);
    if (score === undefined) this.#scores.set(phrase, (score = this.#match(phrase)));
    return score;
  }

  #quality(start: number, end: number, word: string): number {
    const text = this.#letters.slice(start, end);
    const spellings = spellingsOf(word);
    const written = this.#words.get(start) ?? '';
    const isWhole = written === text;
    // `STATUS` is a word, and not `STAT` and `US`. Only `ADDR` may be two, beside an `ADDL`.
    if (
      !isWhole &&
      written.startsWith(text) &&
      written !== 'addr' &&
      isListedSpelling(written) &&
      text.length < written.length
    )
      return 0;
    // Nor is `STR` a street with an `R` to spare.
    if (!isWhole && written.startsWith(text) && abbreviates(written, word)) return 0;
    if (spellings.includes(text)) return isWhole || text.length > 2 ? 1 : KEPT.glued;
    if (text === `${word}s` || text === `${word}es`) return 1;
    const isShort = (spelling: string): boolean =>
      (spelling.length > 3 || spelling === word) && abbreviates(text, spelling);
    const spansWords = [...this.#words.keys()].some((at) => at > start && at < end);
    if ((!spansWords || text.length > 4) && spellings.some(isShort)) return KEPT.abbreviated;
    // The end of a whole word is not the start of another.
    const isLast =
      this.#isCut &&
      end === this.#cutAt &&
      (isWhole
        ? text.length < 3 || !isListedSpelling(text)
        : !isListedSpelling([...this.#words.values()].at(-1) ?? ''));
    return isLast && spellings.some((spelling) => spelling.startsWith(text)) ? KEPT.cut : 0;
  }

  #piecesOf(word: string): Piece[] {
    let pieces = this.#pieces.get(word);
    if (pieces) return pieces;
    this.#pieces.set(word, (pieces = []));
    const initials = spellingsOf(word).map((spelling) => spelling[0]);
    for (let start = 0; start < this.#letters.length; start++) {
      if (!initials.includes(this.#letters[start])) continue;
      for (let end = start + 1; end <= this.#letters.length; end++) {
        const quality = this.#quality(start, end, word);
        if (quality) pieces.push({ start, end, quality });
      }
    }
    return pieces;
  }

  /** What it costs to pass over the word that starts here. */
  #passing(at: number, word: string, isLeading: boolean, isCommon: boolean): number {
    if (/^\d/.test(word)) return KEPT.numbered;
    if (EMPTY_WORDS.has(word)) return KEPT.numbered;
    // The stump of a word that was cut off may have been anything.
    if (this.#isCut && !isLeading && word.length < 3 && at + word.length === this.#letters.length) return KEPT.prefixed;
    if (OTHER_MEANINGS.has(word)) return KEPT.contrary;
    if (!isLeading) return KEPT.unknown;
    return at > 0 ? KEPT.numbered : isCommon ? KEPT.unknown : KEPT.prefixed;
  }

  #match(phrase: string): number {
    const { needed, optional } = parsePhrase(phrase);
    const slots = needed.map((words) => words.flatMap((word) => this.#piecesOf(word)));
    if (this.#isCut ? slots.every(({ length }) => !length) : slots.some(({ length }) => !length)) return 0;
    const steps = [
      // An initial, or two letters before the cut, could begin any word, so by themselves they prove little.
      ...slots.flatMap((pieces, slot) =>
        pieces.map((piece) => {
          const [text, isAlone] = [this.#letters.slice(piece.start, piece.end), needed.length === 1];
          const isOwnWord = this.#words.get(piece.start) === text;
          const isStub =
            piece.quality === KEPT.cut
              ? text.length < 3 && (isAlone || !isOwnWord)
              : isAlone && text.length === 1 && !isOwnWord && !needed[0].includes(text);
          return { ...piece, quality: isStub ? (this.#isCut ? CUT_TOO_SOON : 0) : piece.quality, bit: 1 << slot };
        }),
      ),
      ...optional.flatMap((word) => this.#piecesOf(word).map((piece) => ({ ...piece, bit: 0 }))),
    ];
    const isCommon = needed.length === 1 && needed[0].some((word) => COMMON_WORDS.has(word));
    const [all, started] = [(1 << needed.length) - 1, 1 << needed.length];
    // best[position][state]: the state has a bit for each needed word found, and one for having read any word.
    const best = Array.from({ length: this.#letters.length + 1 }, () => new Float64Array(started * 2));
    best[0][0] = 1;
    const reach = (end: number, state: number, quality: number): void => {
      if (best[end]) best[end][state] = Math.max(best[end][state], quality);
    };
    // `RENSTATUS`: a long word in full may have anything before it.
    for (const { start, end, quality, bit } of steps)
      if (bit && quality === 1 && end - start > 5 && !this.#words.has(start)) reach(end, bit | started, KEPT.unknown);
    best.forEach((states, at) =>
      states.forEach((soFar, state) => {
        if (!soFar) return;
        for (const { start, end, quality, bit } of steps)
          if (start === at && !(state & bit)) reach(end, state | bit | started, soFar * quality);
        const word = this.#words.get(at);
        if (word) reach(at + word.length, state, soFar * this.#passing(at, word, !state, isCommon));
      }),
    );
    const last = best[this.#letters.length];
    const partial = this.#isCut ? Math.max(0, ...last.slice(started + 1)) : 0;
    return Math.max(last[all | started], partial > 0.8 ? CUT_TOO_SOON : 0);
  }
}
