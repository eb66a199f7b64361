import { spaced } from './codes';
import { parseInteger, parseRank } from './numbers';

const GROUND = /^(at |on )?(grade|ground|surface|street)( level)?$|^(lowest|base)( level)?$/;
const ABOVE = /\b(above|over(pass|head)?|bridge|elevated|upper|viaduct|flyover)\b/;
const BELOW = /\b(below|under(pass|ground)?|tunnel|depressed|lower|subsurface)\b/;

/** 0 for `At grade`, 1 for `Overpass`, -2 for `Second level below`, and a number as it is. */
export function parseLevel(cell: string): number | null {
  const number = parseInteger(cell.replace(/^(level|lvl)[\s:]*/i, ''));
  if (number !== null) return number;
  const words = spaced(cell);
  if (GROUND.test(words)) return 0;
  const count = words.split(' ').flatMap((word) => parseRank(word) ?? [])[0];
  // `Under bridge` is below.
  if (BELOW.test(words)) return -(count ?? 1);
  if (ABOVE.test(words)) return count ?? 1;
  return /\blevel$/.test(words) ? (count ?? null) : null;
}
