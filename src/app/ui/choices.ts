export interface Choice {
  value: string;
  label: string;
  /** Shown more softly, and searched too. */
  detail?: string;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+|\p{N}+/gu) ?? [];

/** The typed words start words that follow one another, so `e 4` finds Engine 4-1 and `7-1` does not find 1-7. */
function startsWords(typed: readonly string[], words: readonly string[]): boolean {
  return words.some((_, first) => typed.every((word, i) => words[first + i]?.startsWith(word)));
}

/** The choices that fit what was typed: first those that are named in full, last those that only fit by their detail. */
export function fitting(choices: readonly Choice[], text: string): Choice[] {
  const typed = wordsOf(text);
  if (typed.length === 0) return [...choices];
  const ranks: Choice[][] = [[], [], []];
  for (const choice of choices) {
    const words = wordsOf(choice.label);
    const [noun = '', ...number] = words;
    const ownNumber = noun.startsWith(typed[0]) ? typed.slice(1) : typed;
    const rank = [
      ownNumber.join() === number.join(),
      startsWords(typed, words),
      startsWords(typed, wordsOf(choice.detail ?? '')),
    ].indexOf(true);
    ranks[rank]?.push(choice);
  }
  return ranks.flat();
}
