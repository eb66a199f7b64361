import { parseHouseNumber, parseInteger, splitRange } from '../values/numbers';
import { endsLikeStreet, isDirectional, isStreetType, parseParity } from '../values/road-codes';
import { BOX, ESN, hasHeadings, NUMBER } from './headings';
import type { Picker } from './picker';
import { pickCommunity } from './place-columns';
import { distinctShare, pairShare, shareOf } from './profile';
import { pickStreet } from './street';

const RANGE = '(address|addr|add|range|rng|house|hse|hn|number|num|no|nbr|block){0,2}';
const FIRE_AREA = `(fire|fd|response)(zone|district|dist|area|beat|grid)${NUMBER}?`;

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

export function pickGuideColumns(picker: Picker): void {
  if (!hasHeadings(picker.layer.columns)) return pickByContent(picker);
  const end = {
    fits: (cell: string) => parseInteger(cell) !== null || parseHouseNumber(cell),
    insist: true,
    decisive: true,
  } as const;
  picker.pick('low', { ...end, names: [`${RANGE}(low|lo|from|min|begin|beg|start|first)${RANGE}`] });
  picker.pick('high', { ...end, names: [`${RANGE}(high|hi|to|max|end|last|thru)${RANGE}`] });
  const [both] = picker.find({ names: [`${RANGE}(range|numbers|lowhigh|fromto)`], fits: splitRange });
  if (both && !picker.has('low') && !picker.has('high')) for (const field of ['low', 'high']) picker.set(field, [both]);
  picker.pick('parity', {
    names: ['oe|eo|oeb|eob|oddeven|evenodd|oddevenboth|par', 'side'],
    fits: parseParity,
    insist: true,
  });
  picker.pick('esn', { names: [ESN], decisive: true });
  picker.pick('box', { names: [BOX, FIRE_AREA], decisive: true });
  pickCommunity(picker);
  pickStreet(picker, 'street');
}

export function pickEsnBoxColumns(picker: Picker): void {
  picker.pick('esn', { names: [ESN], decisive: true });
  picker.pick('box', { names: [BOX, FIRE_AREA], decisive: true });
}
