import { parseHouseNumber, splitStreetAddress } from '../values/numbers';
import { endsLikeStreet, isDirectional, isStreetType } from '../values/street-words';
import { COMMUNITY, ID, ZIP } from './headings';
import type { Picker } from './picker';
import { pickPosition } from './position-columns';
import { countsUp, hasLetters, pairShare, shareOf } from './profile';
import type { Sign } from './signs';
import { pickDates, pickStatus } from './status-columns';
import { pickStreet } from './street';

export const ADDRESS = [
  'address + full site street physical situs location line station facility property',
  'location',
];
const HOUSE = 'address|house|street|site|situs|civic|building|structure';
const HOUSE_NUMBER: Sign = {
  headings: [`${HOUSE} number + address house situs`, 'hno|san|hn', 'number|house + full cmp address', 'address'],
  fits: parseHouseNumber,
};

const isStreetAddress = (cell: string): boolean =>
  endsLikeStreet(splitStreetAddress(cell.split(/[,\n]/)[0])?.street ?? '');
const isOwners = (column: string): boolean => /own|mail|bill/i.test(column);

function wholeAddressSign({ layer }: Picker, headings = ADDRESS): Sign {
  return {
    headings,
    evidence: (column) => (!isOwners(column) && shareOf(layer, column, isStreetAddress) > 0.5 ? 0.9 : 0),
  };
}

export function pickCommunity(picker: Picker): void {
  const { layer, others } = picker;
  const evidence = (column: string): number => {
    if (!isOwners(column) && shareOf(layer, column, (cell) => others.isCommunity(cell)) > 0.8) return 0.9;
    // Nobody types a town's code, so a column of names is better even under a looser heading.
    return shareOf(layer, column, (cell) => cell.length < 4) > 0.9 ? -0.9 : 0;
  };
  picker.pick('community', { headings: COMMUNITY, fits: hasLetters, evidence });
}

/** A whole address in one column, or else its number and street. */
export function pickAddress(picker: Picker): void {
  const suits = (column: string): boolean => shareOf(picker.layer, column, hasLetters) > 0.5;
  picker.pick('address', { ...wholeAddressSign(picker), suits });
  if (picker.has('address')) return;
  const number = picker.find(HOUSE_NUMBER).slice(0, 1);
  const street = picker.find({ headings: ['street|road + address name'], fits: hasLetters }).slice(0, 1);
  if (street.length) picker.set('address', [...number, ...street]);
}

/** For a table whose rows may have an address in parts, and need not have one. */
export function pickAddressParts(picker: Picker): void {
  const [number] = picker.find({ ...HOUSE_NUMBER, exact: true });
  if (!number || picker.isSettled('address') || !picker.named('street|road + address name').length) return;
  picker.unset('address');
  pickStreet(picker, 'address');
  if (picker.has('address')) picker.replaceGuess('address', [number, ...picker.chosen.address]);
}

/** A house number opens the row's whole address, or falls in its street's range. */
function numberEvidence(picker: Picker, wholes: readonly string[]): Sign['evidence'] {
  const { layer, others } = picker;
  let street: string | null | undefined;
  return (column) => {
    if (shareOf(layer, column, parseHouseNumber) < 0.7) return 0;
    // Record numbers count up by ones, where house numbers leap and repeat.
    if (countsUp(layer, column)) return -0.5;
    if (wholes.some((whole) => pairShare(layer, whole, column, (a, b) => a.startsWith(`${b} `)) > 0.8)) return 0.9;
    if (street === undefined)
      street = picker.free().find((one) => shareOf(layer, one, (cell) => others.isStreet(cell)) > 0.6) ?? null;
    const isInRange = (number: string, name: string): boolean =>
      others.isInRange(parseHouseNumber(number)?.number ?? 0, name);
    return street && pairShare(layer, column, street, isInRange) > 0.8 ? 0.7 : 0;
  };
}

/** The number and the street, which get the same column when one cell holds both. */
function pickNumberAndStreet(picker: Picker): void {
  const wholes = picker.find({
    ...wholeAddressSign(picker, [...ADDRESS, 'label|name + full']),
    fits: splitStreetAddress,
  });
  picker.pickAll({
    number: { ...HOUSE_NUMBER, evidence: numberEvidence(picker, wholes), insist: true, decisive: true },
    suffix: {
      headings: ['number post + address house', 'address|house post', 'hns|half|fraction + address house number'],
      fits: (cell) => !isStreetType(cell) && (cell.length === 1 || !isDirectional(cell)),
      // The whole address has it just after the number.
      evidence: (column) =>
        shareOf(picker.layer, column, (cell) => /^([a-df-mo-rt-vx-z]|\d\/\d|½)$/i.test(cell)) > 0.6 &&
        wholes.some(
          (whole) =>
            pairShare(picker.layer, whole, column, (a, b) => `${a.replace(/^\d+[\s-]*/, '')} `.startsWith(`${b} `)) >
            0.8,
        )
          ? 0.9
          : 0,
      exact: true,
    },
  });
  const prefix = { headings: ['number pre + address house', 'house pre'], exact: true } as const;
  // Our own `prefix` is a number's, but most files' is the street's direction.
  const isNumbers = (column: string): boolean =>
    !/^prefix$/i.test(column) || picker.layer.columns.includes('apartment');
  if (picker.free().some((column) => isNumbers(column) && picker.weigh(prefix, 'prefix')[0]?.column === column))
    picker.pick('prefix', prefix);
  if (picker.holds('number')) pickStreet(picker, 'street');
  const isSplit = picker.holds('number') && picker.holds('street') && !wholes.includes(picker.chosen.street[0]);
  if (!isSplit && wholes.length) for (const field of ['number', 'street']) picker.replaceGuess(field, [wholes[0]]);
  else pickStreet(picker, 'street');
}

export function pickAddressColumns(picker: Picker): void {
  pickPosition(picker);
  picker.pickAll({
    apartment: { headings: [`apartment|unit + ${ID} value address site street`, 'lot|room'], exact: true },
    zip: { headings: [ZIP], fits: (cell) => /^\d/.test(cell) },
  });
  // `Unit` heads too many things to be trusted after a word that we do not know, but `Apt` does not.
  picker.pick('apartment', { headings: [`apartment + ${ID}`], fits: (cell) => cell.length < 12 });
  pickNumberAndStreet(picker);
  pickCommunity(picker);
  pickDates(picker);
  pickStatus(picker);
}
