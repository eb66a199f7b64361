import { nearestOnLine } from '../../geo/line';
import type { Line } from '../../geo/types';
import { clusters, groupBy, least } from '../../plan/group';
import { prefixKey, writtenNumber } from '../../plan/house-numbers';
import type { AddressIndex, Source } from '../address-index';
import type { Street } from '../layer';
import { areRivals, communityFits, communityKey } from '../names/community';
import type { StreetName } from '../names/street';
import { isShortFor, mayLack, type PrefixedNumber } from '../number-prefixes';
import { rangesOfRow, sharedRange, type NumberRange } from '../ranges';
import type { WrittenNumber } from '../text/house-number';
import { asBlockAndHouse, prefixesOn, type Numbering } from './numberings';

/** Some of a hundred block's numbers, from one row. */
interface Piece extends NumberRange {
  prefix: string;
  source: Source;
  row: number;
  under: Street;
  community: string;
  /** Null for the guide. */
  line: Line | null;
}

/** Rows this close together are one block. Two streets of one name are farther apart. */
const ONE_BLOCK_MILES = 0.5;

function piecesOn({ tables }: AddressIndex, source: Source, under: Street, block: PrefixedNumber): Piece[] {
  const hundred = { prefix: block.prefix, from: block.number, to: block.number + 99, parity: 'B' } as const;
  return under.rows.flatMap((row) =>
    rangesOfRow(tables, source, row).flatMap((range): Piece | [] => {
      const shared = mayLack(block.prefix, range.prefix, under) && sharedRange(hundred, range);
      if (!shared) return [];
      const prefix = isShortFor(block.prefix, range.prefix) ? range.prefix : block.prefix;
      const { lon, lat } = tables.addresses[row] ?? {};
      const line: Line = source === 'range' ? tables.roads[row].line : [0, 1].map(() => [lon, lat]);
      return {
        ...shared,
        prefix,
        source,
        row,
        under,
        community: range.community,
        line: source === 'guide' ? null : line,
      };
    }),
  );
}

const reaches = (a: Line, b: Line): boolean =>
  [a[0], a[a.length - 1]].some((end) => nearestOnLine(b, end).offMiles <= ONE_BLOCK_MILES);

const areNear = ({ line: a }: Piece, { line: b }: Piece): boolean => !a || !b || reaches(a, b) || reaches(b, a);

/** Whether a piece only says again what a better table has said. */
function repeats({ layers }: AddressIndex, piece: Piece, better: Piece): boolean {
  if (piece.prefix && better.prefix && prefixKey(piece.prefix).at(-1) !== prefixKey(better.prefix).at(-1)) return false;
  if (areRivals(piece.community, better.community)) return false;
  if (communityFits(piece.community, better.community)) return true;
  const isElsewhere = better.community !== '' && layers[better.source].knowsCommunity(piece.community);
  return !isElsewhere && areNear(piece, better);
}

function middleOf(pieces: Piece[], block: PrefixedNumber): Numbering {
  const [{ prefix, source }] = pieces;
  const [low, high] = [least(pieces, ({ from }) => from).from, least(pieces, ({ to }) => -to).to];
  const middle = Math.ceil((low + high) / 2);
  const held = pieces.flatMap((piece) => {
    const step = piece.parity === 'B' ? 1 : 2;
    const number = piece.from + step * Math.round((middle - piece.from) / step);
    return Math.max(piece.from, Math.min(piece.to, number));
  });
  const number = least(held, (one) => Math.abs(one - middle));
  const label = `${writtenNumber(prefix, block.number)} BLK`;
  const rows = new Set(pieces.map(({ row }) => row));
  return {
    ...{ prefix, number, suffix: '', label, rank: Number(prefixKey(prefix) !== prefixKey(block.prefix)) },
    note: `${label} is placed at ${writtenNumber(prefix, number)}, in its middle. Its other houses may be in another box.`,
    placedBy: (site) => site[source].find(({ row }) => rows.has(row)),
  };
}

/** The first number of the hundred block that was typed. */
function blockOf(index: AddressIndex, typed: WrittenNumber, name: StreetName): PrefixedNumber {
  const { prefix, number } = asBlockAndHouse(typed) ?? typed;
  const isPadding = prefix === '0' && !prefixesOn(index, name).includes('0');
  return { prefix: isPadding ? '' : prefix, number: number - (number % 100) };
}

/** The middle of each block that `200 BLK` can mean: by its ranges, else its address points, else the guide. */
export function hundredBlocks(index: AddressIndex, typed: WrittenNumber & { name: StreetName }): Numbering[] {
  const block = blockOf(index, typed, typed.name);
  for (const pick of ['closest', 'fitting'] as const) {
    const blocks: Piece[][] = [];
    for (const source of ['range', 'point', 'guide'] as const) {
      const better = blocks.flat();
      const pieces = index.layers[source][pick](typed.name)
        .flatMap((street) => piecesOn(index, source, street, block))
        .filter((piece) => !better.some((other) => repeats(index, piece, other)));
      const alike = groupBy(pieces, (one) =>
        [one.under.name.key, communityKey(one.community), prefixKey(one.prefix)].join(),
      );
      blocks.push(...[...alike.values()].flatMap((own) => clusters(own, areNear)));
    }
    if (blocks.length > 0) return blocks.map((pieces) => middleOf(pieces, block));
  }
  return [];
}
