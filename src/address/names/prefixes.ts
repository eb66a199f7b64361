import { ordinalWord, withDigits } from './numbers';
import { splitRouteWords } from './route';
import { DIRECTIONS, fullWord } from './vocabulary';
import { wordsOf } from '../text/tokens';

/** A name made ready to be found by its first letters. */
export interface Entry<Item> {
  item: Item;
  /** For each word, its spellings: the one that stands for it first. */
  words: string[][];
  /** Without spaces, so that "lasal" finds La Salle. */
  letters: string;
}

const standard = (word: string): string => fullWord(withDigits([word])[0]);

function spellingsOf(word: string): string[] {
  const full = standard(word);
  const others = /^\d+$/.test(full) ? [ordinalWord(full), ...['ST', 'ND', 'RD', 'TH'].map((end) => full + end)] : [];
  return [...new Set([full, word, ...others, full === 'STREET' ? 'SAINT' : ''])].filter(Boolean);
}

export function entryFor<Item>(item: Item, name: string): Entry<Item> {
  const words = splitRouteWords(wordsOf(name));
  return { item, words: words.map(spellingsOf), letters: words.join('') };
}

/** The items whose names hold the typed words in order, the last perhaps unfinished. Those that start so come first. */
export function begunBy<Item>(entries: readonly Entry<Item>[], text: string): Item[] {
  const typed = splitRouteWords(wordsOf(text));
  const full = typed.map(standard);
  const letters = typed.join('');
  const last = typed.length - 1;
  const fits = (spellings: string[], at: number): boolean =>
    spellings[0] === full[at] || (at === last && spellings.some((word) => word.startsWith(typed[at])));
  const ranks: Item[][] = [[], [], []];
  for (const entry of entries) {
    let matched = 0;
    let start = 0;
    for (let at = 0; at < entry.words.length && matched <= last; at++) {
      if (fits(entry.words[at], matched) && matched++ === 0) start = at;
    }
    if (entry.letters.startsWith(letters)) ranks[0].push(entry.item);
    else if (matched > last)
      ranks[start === 0 || (start === 1 && DIRECTIONS.has(entry.words[0][0])) ? 1 : 2].push(entry.item);
  }
  return ranks[0].concat(ranks[1], ranks[2]);
}
