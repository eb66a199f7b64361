export interface Token {
  /** Upper case, without accents or punctuation. `&`, `/`, `@` and `#` are tokens too. */
  text: string;
  /** A comma, semicolon, bracket or line break comes before it. */
  afterBreak: boolean;
}

/** No address is this long, and the limit keeps every search quick whatever is pasted. */
export const MOST_CHARACTERS = 250;

// A fraction; a word, which after a digit may go on as in 52.3, 120-55 or 208-A; or a mark that means something.
const TOKEN =
  /[1-3]\/[2-48](?![\p{L}\d])|[\p{L}\d][\p{L}\p{M}\d]*(?:(?<=\d)(?:[.-]\d[\p{L}\d]*|-\p{L}(?![\p{L}\d])))*|[&/@#,;()\n]/gu;
/** In other scripts a mark is a vowel or part of a letter, and tells one street from another. */
const ACCENTS = /(?<=[^\p{L}\p{M}]|[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}])\p{M}+/gu;
const BREAKS = ',;()\n';

export function tokenize(text: string): Token[] {
  const plain = text
    .slice(0, MOST_CHARACTERS)
    .replace(/[¼½¾]/g, ' $& ')
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .replace(/['’‘`]/g, '')
    .replaceAll('⁄', '/')
    .replace(/[‐-―]/g, '-')
    .toUpperCase()
    .replace(/(?<=\d)[- ]([1-3]\/[2-48])(?=[A-Z]?\b)/g, ' $1 ')
    .replace(/\b([NS])\.(?=[EW]\b)/g, '$1')
    .replace(/\b([A-DF-MO-RT-VX-Z]|N(?=\.[CDHJMY]\b))\.(?=[A-Z]\b)/g, '$1');
  const tokens: Token[] = [];
  let afterBreak = false;
  for (const word of plain.match(TOKEN) ?? []) {
    if (!BREAKS.includes(word)) tokens.push({ text: word, afterBreak });
    afterBreak = BREAKS.includes(word);
  }
  return tokens;
}

export const textsOf = (tokens: readonly Token[]): string[] => tokens.map((token) => token.text);

export const joined = (tokens: readonly Token[]): string => textsOf(tokens).join(' ');

export const wordsOf = (text: string): string[] => textsOf(tokenize(text));
