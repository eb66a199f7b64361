import { splitRange } from '../values/numbers';
import { parseParity } from '../values/parity';
import { endsLikeStreet, isDirectional, isStreetType } from '../values/street-words';
import { pickCommunity } from './address-columns';
import { FIRE_AREA } from './box-columns';
import { BOX, ESN, hasHeadings } from './headings';
import type { Picker } from './picker';
import { codeLabels, distinctShare, isConstant, pairShare, shareOf } from './profile';
import { isRangeEnd } from './range-columns';
import type { Sign } from './signs';
import { pickStreet } from './street';

const RANGE = 'address range house hn number block';

/** A telephone company's guide has no headings, but its columns can be told by what they hold. */
function pickByContent(picker: Picker): void {
  const { layer } = picker;
  const mostly = (test: (cell: string) => unknown, least = 0.9): string[] =>
    picker.free().filter((column) => shareOf(layer, column, test) >= least);
  const beside = (column: string, step: number): string => layer.columns[layer.columns.indexOf(column) + step];
  const numbers = mostly((cell) => /^\d+$/.test(cell));
  const lows = numbers.filter(
    (column) =>
      numbers.includes(beside(column, 1)) &&
      pairShare(layer, column, beside(column, 1), (low, high) => Number(low) <= Number(high)) > 0.95,
  );
  if (lows.length !== 1) return;
  picker.set('low', lows);
  picker.set('high', [beside(lows[0], 1)]);

  const types = mostly(isStreetType, 0.5).filter(
    (column) => layer.rows.length < 3 || distinctShare(layer, column) * picker.filled(column) > 1.5,
  );
  const name = mostly(endsLikeStreet, 0.4)[0] ?? (types.length ? beside(types[0], -1) : undefined);
  if (!name) return;
  const [parity] = mostly((cell) => /^[OEB]/i.test(cell) && parseParity(cell)).sort(
    (a, b) => picker.filled(b) - picker.filled(a),
  );
  if (parity && picker.filled(parity) > layer.rows.length / 2) picker.set('parity', [parity]);
  const directions = mostly(isDirectional);
  const type = types.filter((column) => column === beside(name, 1));
  const before = directions.filter((column) => column === beside(name, -1));
  const after = directions.filter((column) => column === beside(type[0] ?? name, 1));
  picker.set('street', [...before, name, ...type, ...after]);

  const [community] = mostly((cell) => /^\p{L}[\p{L}\p{M} .'-]{2,}$/u.test(cell));
  if (community) picker.set('community', [community]);
  const esns = mostly((cell) => /^\d{1,5}$/.test(cell));
  if (esns.length) picker.set('esn', esns.slice(0, 1));
  if (esns.length > 1) picker.offer('esn', esns.slice(0, 2));
}

function boxSign({ layer, others }: Picker): Sign {
  const isBoxes = (column: string): boolean =>
    distinctShare(layer, column) * layer.rows.length > 1.5 && shareOf(layer, column, (id) => others.isBox(id)) > 0.8;
  return { headings: [BOX, ...FIRE_AREA], evidence: (column) => (isBoxes(column) ? 0.7 : 0), decisive: true };
}

export function pickGuideColumns(picker: Picker): void {
  const { layer } = picker;
  if (!hasHeadings(layer.columns)) return pickByContent(picker);
  const end = { fits: isRangeEnd, insist: true, decisive: true } as const;
  const isOddAndEven = (column: string): boolean =>
    shareOf(layer, column, parseParity) > 0.95 && codeLabels(layer, column).some((code) => parseParity(code) === 'O');
  picker.pickAll({
    low: { ...end, headings: [`low|from + ${RANGE}`, `first number|address + ${RANGE}`] },
    high: { ...end, headings: [`high|to|last + ${RANGE}`] },
    parity: {
      headings: ['oddeven|parity + flag code range', 'side + street'],
      fits: parseParity,
      evidence: (column) => (isOddAndEven(column) ? 0.9 : 0),
      insist: true,
    },
    esn: { headings: [ESN], decisive: true },
  });
  const [both] = picker.find({ headings: [`range|numbers|lowhigh|fromto + ${RANGE}`], fits: splitRange });
  if (both && !picker.has('low') && !picker.has('high')) for (const field of ['low', 'high']) picker.set(field, [both]);
  picker.pick('box', boxSign(picker));
  // Our own `prefix` is a number's, but most guides' is the street's direction.
  const [prefix] = picker.named(
    'number pre + address house',
    ...(layer.columns.includes('parity') && layer.columns.at(-1) === 'prefix' ? ['pre'] : []),
  );
  if (prefix) picker.set('prefix', [prefix]);
  pickCommunity(picker);
  pickStreet(picker, 'street');
  if (picker.has('box') || picker.has('esn')) return;
  // A guide is there to give each range its box.
  const [left] = picker
    .free()
    .filter((column) => picker.filled(column) > layer.rows.length / 2 && !isConstant(layer, column));
  if (left) picker.doubt('lead', 'box', [left], [{ box: [] }, { box: [left] }, { esn: [left] }]);
}

export function pickEsnBoxColumns(picker: Picker): void {
  picker.pickAll({ esn: { headings: [ESN], decisive: true }, box: boxSign(picker) });
}
