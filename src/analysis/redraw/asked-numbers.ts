import { parsePrefixed, underOnePrefix, type PrefixedNumber } from '../../address/number-prefixes';
import type { NumberRange } from '../../address/ranges';
import { InputError } from '../../plan/errors';
import { blockSize, isHyphenated } from '../../plan/house-numbers';
import type { AskedRange } from './gesture';

const HIGHEST_NUMBER = 9_999_999;
/** It has room for every house of every block. */
const ALL_BLOCKS = '-000';

function endOf(typed: AskedRange['low']): PrefixedNumber | null {
  if (typed === null || String(typed).trim() === '') return null;
  const end = parsePrefixed(String(typed));
  if (!end || (typeof typed === 'number' && !Number.isSafeInteger(typed))) {
    throw new InputError('Give the lowest and the highest house number to move, as whole numbers.');
  }
  return end;
}

/** The ends that were typed. Null stands for that end of the street. */
export const askedEnds = ({ low, high }: AskedRange): (PrefixedNumber | null)[] => [low, high].map(endOf);

/** The numbers from one typed end to the other, as ranges: several only for a whole street. */
export function askedNumbers(asked: AskedRange): (NumberRange & { prefix: string })[] {
  const { parity } = asked;
  const ends = askedEnds(asked);
  const given = ends.filter((end) => end !== null);
  const highest = (prefix: string): number => HIGHEST_NUMBER * (blockSize(prefix) || 1);
  if (given.length === 0)
    return ['', '0', ALL_BLOCKS].map((prefix) => ({ prefix, from: 0, to: highest(prefix), parity }));
  const joint = underOnePrefix(given[0], given[given.length - 1]);
  if (!joint) throw new InputError(`${asked.low} and ${asked.high} have different prefixes. Move each part by itself.`);
  const prefix = isHyphenated(joint.prefix) ? ALL_BLOCKS : joint.prefix;
  const numbers = ends.map((end, i) =>
    end ? (prefix === ALL_BLOCKS ? parseInt(end.prefix) * blockSize(prefix) : 0) + end.number : i * highest(prefix),
  );
  return [{ prefix, from: Math.min(...numbers), to: Math.max(...numbers), parity }];
}
