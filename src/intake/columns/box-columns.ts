import { pickAddress, pickCommunity } from './address-columns';
import { AGENCY, BOX, COMPANY, ESN, ID, STATION, TALKGROUP } from './headings';
import type { Picker } from './picker';
import { isNotGuid, NAME } from './place-columns';
import { pickOtherPosition, pickPosition } from './position-columns';
import { distinctShare, sampleRows, shareOf } from './profile';
import { parseSiteKind } from '../values/site-kinds';

const AREA = 'district|zone|area|beat|grid|territory';
export const FIRE_AREA = [
  `fire|response|run|firstdue ${AREA} + fire response ${ID}`,
  `firstdue + station ${ID}`,
  'box name',
];

const isDay = (cell: string): boolean => /^\d{4}-\d\d-\d\d$/.test(cell);

const isId = (cell: string): boolean => isNotGuid(cell) && !/^\d+\.\d{3}|^http/.test(cell);

/** Engine 1 and Ladder 1 are two areas, where the number and the kind of company have a column each. */
function addKind(picker: Picker): void {
  const { layer, chosen } = picker;
  const [kind] = picker.named('type|kind|prefix + fire company unit box district zone');
  if (!kind || chosen.box.length > 1 || shareOf(layer, kind, (cell) => cell.length < 9) < 1) return;
  const count = (columns: string[]): number => new Set(sampleRows(layer, columns).map(String)).size;
  if (count([kind, ...chosen.box]) > count(chosen.box)) picker.replaceGuess('box', [kind, ...chosen.box]);
}

/** An agency's name is the id only for want of another. Where a finer column is left over, that may be the box. */
function doubtAgency(picker: Picker): void {
  const { layer, chosen } = picker;
  const finer = picker
    .free()
    .find(
      (column) =>
        distinctShare(layer, column) > distinctShare(layer, chosen.box[0]) &&
        shareOf(layer, column, (cell) => isId(cell) && cell.length < 12) > 0.9,
    );
  if (finer && chosen.box[0] === chosen.agency?.[0])
    picker.doubt('guess', 'box', chosen.box, [{ box: chosen.box }, { box: [finer] }]);
}

/** Any column that tells the areas apart will do, if the user agrees. */
function offerIds(picker: Picker): void {
  const { layer } = picker;
  const led = picker.doubts.flatMap(({ field, columns }) => (field === 'box' ? columns : []));
  const columns = picker
    .free()
    .filter(
      (column) => (distinctShare(layer, column) > 0.5 || led.includes(column)) && shareOf(layer, column, isId) > 0.9,
    )
    .sort(
      (a, b) => distinctShare(layer, b) - distinctShare(layer, a) || Number(led.includes(b)) - Number(led.includes(a)),
    )
    .slice(0, 4);
  if (columns.length)
    picker.doubt('lead', 'box', columns.slice(0, 1), [{ box: [] }, ...columns.map((column) => ({ box: [column] }))]);
}

export function pickBoxColumns(picker: Picker): void {
  const { layer, others } = picker;
  pickOtherPosition(picker, 'measure');
  picker.pick('agency_box', { headings: [`agency|local|department box + ${ID}`], exact: true });
  picker.pick('box', {
    headings: [
      BOX,
      ...FIRE_AREA,
      `district|zone|beat|grid|territory + ${ID}`,
      'area number|id|code',
      ESN,
      `engine + ${ID}`,
      STATION,
      COMPANY,
      `ladder|truck|rescue + ${ID}`,
      ...['name', 'label'].map((word) => `${word} + fire display station ${AREA.replaceAll('|', ' ')}`),
      ...AGENCY,
      'agency|department description',
      'fire',
      `division|battalion|bn + fire ${ID}`,
    ],
    fits: isNotGuid,
    // One value all through cannot tell boxes apart, and a measure is no id.
    suits: (column) =>
      layer.rows.length < 4 ||
      (distinctShare(layer, column) * picker.filled(column) > 1.5 &&
        shareOf(layer, column, (cell) => /^\d+\.\d{3}/.test(cell)) < 0.5),
    evidence: (column) => {
      if (distinctShare(layer, column) < 0.5) return 0;
      const share = (test: (cell: string) => unknown): number => shareOf(layer, column, test);
      if (share((id) => others.isBox(id)) > 0.7) return 0.7;
      return share((cell) => parseSiteKind(cell) === 'fire' || others.isStation(cell)) > 0.7 ? 0.15 : 0;
    },
    decisive: true,
  });
  picker.pick('name', { headings: [`box|${AREA} name`, NAME, 'fire|label'], shared: true });
  picker.pickAll({
    agency: { headings: AGENCY, shared: true },
    talkgroup: { headings: TALKGROUP },
    esn: { headings: [ESN], shared: true },
    effective: { headings: [], fits: isDay },
  });
  if (!picker.has('box')) return offerIds(picker);
  addKind(picker);
  doubtAgency(picker);
}

export function pickSpecialBoxColumns(picker: Picker): void {
  pickPosition(picker);
  picker.pickAll({
    box: { headings: [`${BOX} special`, 'number'], decisive: true },
    name: { headings: [NAME, 'site|facility|place|occupancy|business|description'] },
    agency: { headings: AGENCY },
    effective: { headings: [], fits: isDay },
  });
  pickAddress(picker);
  pickCommunity(picker);
}
