import { perText } from '../../cache/remember';
import { wordsOf } from '../tokens';
import { ordinalWord, withDigits } from './numbers';
import { splitRouteWords } from './route';
import { DIRECTIONS, fullWord } from './vocabulary';

interface Entry<Item> {
  item: Item;
  /** For each word, its spellings: the one that stands for it first. */
  words: string[][];
  /** Without spaces, so that "lasal" finds La Salle. */
  letters: string;
}

/** Names are filed under up to this many first letters of each word. */
const KEY_LETTERS = 3;

const standard = (word: string): string => fullWord(withDigits([word])[0]);

const spellingsOf = perText((word): string[] => {
  const full = standard(word);
  const others = /^\d+$/.test(full) ? [ordinalWord(full), ...['ST', 'ND', 'RD', 'TH'].map((end) => full + end)] : [];
  return [...new Set([full, word, ...others, full === 'STREET' ? 'SAINT' : ''])].filter(Boolean);
});

/** Names made ready to be found by their first letters. */
export class NameList<Item> {
  readonly #filed = new Map<string, Entry<Item>[]>();

  constructor(named: readonly (readonly [name: string, item: Item])[]) {
    for (const [name, item] of named) {
      const words = splitRouteWords(wordsOf(name));
      const entry = { item, words: words.map(spellingsOf), letters: words.join('') };
      for (const text of [entry.letters, ...entry.words.flat()]) {
        for (let length = 0; length <= KEY_LETTERS; length++) {
          const entries = this.#filed.get(text.slice(0, length));
          if (!entries) this.#filed.set(text.slice(0, length), [entry]);
          else if (entries[entries.length - 1] !== entry) entries.push(entry);
        }
      }
    }
  }

  #under(text: string): Entry<Item>[] {
    return this.#filed.get(text.slice(0, KEY_LETTERS)) ?? [];
  }

  /** The items whose names hold the typed words in order, the last perhaps unfinished. Those that start so come first. */
  *begunBy(text: string): Generator<Item> {
    const typed = splitRouteWords(wordsOf(text));
    const letters = typed.join('');
    for (const entry of this.#under(letters)) if (entry.letters.startsWith(letters)) yield entry.item;
    if (typed.length === 0) return;

    const full = typed.map(standard);
    const last = typed.length - 1;
    const fits = (spellings: string[], at: number): boolean =>
      spellings[0] === full[at] || (at === last && spellings.some((word) => word.startsWith(typed[at])));
    const later: Item[] = [];
    for (const entry of new Set(
      last > 0 ? this.#under(full[0]) : [...this.#under(typed[0]), ...this.#under(full[0])],
    )) {
      let matched = 0;
      let start = 0;
      for (let at = 0; at < entry.words.length && matched <= last; at++) {
        if (fits(entry.words[at], matched) && matched++ === 0) start = at;
      }
      if (matched <= last || entry.letters.startsWith(letters)) continue;
      if (start === 0 || (start === 1 && DIRECTIONS.has(entry.words[0][0]))) yield entry.item;
      else later.push(entry.item);
    }
    yield* later;
  }
}
