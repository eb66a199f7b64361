import { PLAIN_TYPES } from '../names/vocabulary';
import type { Token } from '../tokens';

/** `200 BLK`, with the number written out and the words for a block taken off. */
export interface BlockText {
  tokens: Token[];
  /** "200 Block House Rd" may be a house. */
  isSure: boolean;
}

/** Reads `200 BLK`, `200 block of`, `2XX`, `107-XX` and `unit block`. Null for other text. */
export function hundredBlockText([first, ...others]: readonly Token[]): BlockText | null {
  let [text, rest] = [first.text, others];
  const isMasked = /\dXX$/.test(text) || (/^\d+$/.test(text) && rest[0]?.text === 'XX');
  if (isMasked) [text, rest] = text.endsWith('XX') ? [text.replace(/XX$/, '00'), rest] : [`${text}-00`, rest.slice(1)];
  const isJoined = /\d(BLK|BLOCK)$/.test(text);
  const word = /^(BLK|BLCK|BLOCK)$/.test(rest[0]?.text) ? rest[0].text : '';
  if (!isMasked && !isJoined && !word) return null;
  if (word) rest = rest.slice(1);
  const hasOf = rest[0]?.text === 'OF';
  if (hasOf) rest = rest.slice(1);
  // "200 Block St" is a house.
  if (rest.length === 0 || (rest.length === 1 && PLAIN_TYPES.has(rest[0].text))) return null;
  const number = text === 'UNIT' ? '0' : text.replace(/(BLK|BLOCK)$/, '');
  return { tokens: [{ ...first, text: number }, ...rest], isSure: isMasked || isJoined || hasOf || word !== 'BLOCK' };
}
