import { parseHouseNumber, parseInteger } from '../values/numbers';
import { isHeaded } from './headings';
import type { Picker } from './picker';
import { pairShare, sampleRows, shareOf } from './profile';
import { weigh, type Sign } from './signs';

const FIELDS = ['left_from', 'left_to', 'right_from', 'right_to'];
const FILLER = 'address range number house hn block street side';
const ENDS = { from: ['from', 'low'], to: ['to', 'high'] };
/** The numbers on the houses come before the numbers that a block could hold. */
const KINDS = ['', 'actual', 'potential p msag cad geo'];

export const isRangeEnd = (cell: string): boolean => parseInteger(cell) !== null || parseHouseNumber(cell) !== null;
const numberOf = (cell: string): number => parseHouseNumber(cell)?.number ?? 0;

function endSign(side: string, end: keyof typeof ENDS, kinds = KINDS): Sign {
  const headings = ENDS[end].flatMap((word) => kinds.map((kind) => `${side} ${word} + ${FILLER} ${kind}`.trim()));
  return { headings, fits: isRangeEnd, telling: numberOf, insist: true, decisive: true };
}

/** Whether two columns go together as a range's ends do: near each other, unlike, and both odd or both even. */
function areEnds(picker: Picker, a: string, b: string): boolean {
  const pairs = sampleRows(picker.layer, [a, b])
    .map((cells) => cells.map(numberOf))
    .filter(([from, to]) => from > 0 && to > 0);
  const share = (test: (gap: number) => boolean): number =>
    pairs.filter(([from, to]) => test(Math.abs(to - from))).length / (pairs.length || 1);
  const isVaried =
    pairs.length >= 10 &&
    [0, 1].every((end) => new Set(pairs.map((pair) => pair[end])).size >= Math.min(10, pairs.length / 4));
  const isRound = pairs.flat().every((end) => end % 5 === 0);
  return isVaried && !isRound && share((gap) => gap % 2 === 0 && gap < 3000) > 0.85 && share((gap) => gap > 0) > 0.5;
}

/** Ranges whose headings say too little are found by their values, and which is which is a question. */
function pickByValues(picker: Picker): void {
  const isNumbers = (column: string): boolean =>
    shareOf(picker.layer, column, isRangeEnd) > 0.9 && !/node|zip|esn|id\b|speed|year|width|date/i.test(column);
  const found: Record<string, string[]> = {};
  let free = picker.free().filter(isNumbers);
  for (const side of ['left', 'right']) {
    const fields = [`${side}_from`, `${side}_to`];
    if (fields.some((field) => picker.isSettled(field)) || fields.every((field) => picker.has(field))) continue;
    const [froms, tos] = fields.map((field) => (picker.has(field) ? picker.chosen[field] : free));
    const pair = froms.flatMap((a) => tos.map((b) => [a, b])).find(([a, b]) => a !== b && areEnds(picker, a, b));
    pair?.forEach((column, end) => picker.has(fields[end]) || (found[fields[end]] = [column]));
    free = free.filter((column) => !pair?.includes(column));
  }
  const fields = Object.keys(found);
  // One pair of numbers may be anything. Two pairs, or the mate of a column that is headed as a range, is not.
  if (!fields.length || (fields.length === 2 && !FIELDS.some((field) => picker.has(field)))) return;
  const areOpposite = (left: string, right: string): boolean =>
    !numberOf(left) || (numberOf(left) + numberOf(right)) % 2 === 1;
  if (fields.length === 4 && pairShare(picker.layer, found.left_from[0], found.right_from[0], areOpposite) < 0.7)
    return;
  for (const field of fields) picker.set(field, found[field]);
  const ranges = (order: number[]): Record<string, string[]> =>
    Object.fromEntries(FIELDS.map((field, i) => [field, picker.chosen[FIELDS[order[i]]] ?? []]));
  const options = [ranges([0, 1, 2, 3]), ...(fields.length === 4 ? [ranges([2, 3, 0, 1])] : []), ranges([])];
  picker.doubt(fields.length === 4 ? 'tie' : 'guess', fields[0], Object.values(found).flat(), options);
}

/** Where a layer has actual and potential ranges, all four ends come from one set: the first that is not half empty. */
function pickOneSet(picker: Picker): void {
  const endsOf = (kind: string): string[] =>
    FIELDS.flatMap((field) => {
      const [side, end] = field.split('_') as [string, keyof typeof ENDS];
      const sign = { ...endSign(side, end, [kind]), exact: true } as const;
      const plain = { ...sign, headings: endSign(side, end, ['']).headings };
      const isOwn = (column: string): boolean => !kind || !isHeaded(picker.layer, column, ...plain.headings);
      const found = picker.free().filter((column) => isOwn(column) && weigh(picker.layer, [column], sign).length);
      return found.length === 1 ? found : [];
    });
  const sets = KINDS.map(endsOf).filter(({ length }) => length === FIELDS.length);
  const data = sets.map((set) =>
    set.reduce((sum, column) => sum + picker.filled(column) * shareOf(picker.layer, column, numberOf), 0),
  );
  if (sets.length > 1)
    sets[data.findIndex((some) => some >= Math.max(...data) / 2)].forEach((column, i) =>
      picker.set(FIELDS[i], [column]),
    );
}

/** Of two columns with one end's heading, that end is the one that goes with its mate. The other is mislabelled. */
function settleTwins(picker: Picker): void {
  FIELDS.forEach((field, i) => {
    const at = picker.doubts.findIndex((doubt) => doubt.kind === 'tie' && doubt.field === field);
    const [mate] = picker.chosen[FIELDS[i ^ 1]] ?? [];
    if (at < 0 || !mate || FIELDS.every((one) => picker.has(one))) return;
    const fitting = picker.doubts[at].columns.filter((column) => areEnds(picker, mate, column));
    if (fitting.length !== 1) return;
    picker.replaceGuess(field, fitting);
    picker.doubts.splice(at, 1);
  });
}

export function pickRanges(picker: Picker): void {
  const sided = (side: string): Record<string, Sign> => ({
    [`${side}_from`]: endSign(side, 'from'),
    [`${side}_to`]: endSign(side, 'to'),
  });
  // The last letter of `ToAddr` is the right side only where there is also a left.
  const [from, to] = (['from', 'to'] as const).map((end) => picker.find({ ...endSign('', end), exact: true })[0]);
  const hasSide = (side: string): boolean =>
    picker.layer.columns.some(
      (column) =>
        ![from, to].includes(column) &&
        isHeaded(picker.layer, column, ...Object.values(sided(side)).flatMap((sign) => sign.headings)),
    );
  const isOneRange = from && to && !hasSide('left') && !hasSide('right') && /add|adr|range|h(ou)?se|low|hn/i.test(from);
  if (isOneRange) return FIELDS.forEach((field, i) => picker.set(field, [i % 2 ? to : from]));
  pickOneSet(picker);
  picker.pickAll({ ...sided('left'), ...sided('right') });
  settleTwins(picker);
  // `RTNO`, or `Shoulder_Rt_T`, may spell a range by chance, but then have no mate.
  for (const fields of [FIELDS.slice(0, 2), FIELDS.slice(2)]) {
    const found = fields.filter((field) => picker.has(field));
    if (found.length !== 1) continue;
    const [[side, end], [column]] = [found[0].split('_') as [string, keyof typeof ENDS], picker.chosen[found[0]]];
    if (/^[a-z]{2,5}$/i.test(column) || !isHeaded(picker.layer, column, ...endSign(side, end).headings))
      picker.unset(found[0]);
  }
  pickByValues(picker);
}
