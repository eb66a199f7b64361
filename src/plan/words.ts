const WHOLE = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

export function formatCount(count: number): string {
  return WHOLE.format(count);
}

/** "1 box", "1,240 addresses". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${Math.round(count) === 1 ? one : many}`;
}

/** "A, B and C", or "A, B, C and 4 more" past `most` items. */
export function listed(items: readonly string[], most = Infinity, conjunction = 'and'): string {
  const shown = items.length > most ? [...items.slice(0, most), `${formatCount(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function ordinal(rank: number): string {
  const teen = rank % 100 >= 11 && rank % 100 <= 13;
  return `${rank}${(!teen && ['th', 'st', 'nd', 'rd'][rank % 10]) || 'th'}`;
}

/** A function as a sentence has it: "an engine", "a QRS unit". */
export function withArticle(fn: string): string {
  const isInitials = fn === fn.toUpperCase();
  const vehicle = /^(engine|truck|rescue|tanker|boat|squad|ambulance|medic)$/i.test(fn);
  const article = (isInitials ? /^[AEFHILMNORSX]/ : /^[aeiou]/i).test(fn) ? 'an' : 'a';
  return `${article} ${isInitials ? fn : fn.toLowerCase()}${vehicle ? '' : ' unit'}`;
}

export const unitNoun = (fn: string): string => withArticle(fn).replace(/^an? /, '');

export const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
