import { pickAddress, pickCommunity } from './address-columns';
import { AGENCY, BOX, COMPANY, ESN, ID, STATION, TALKGROUP } from './headings';
import type { Picker } from './picker';
import { isNotGuid, NAME } from './place-columns';
import { pickOtherPosition, pickPosition } from './position-columns';
import { distinctShare, shareOf } from './profile';
import { parseSiteKind } from '../values/site-kinds';

const AREA = 'district|zone|area|beat|grid|territory|division';
export const FIRE_AREA = [
  `fire|response|run|firstdue ${AREA} + fire response ${ID}`,
  `firstdue + station ${ID}`,
  'box name',
];

const isDay = (cell: string): boolean => /^\d{4}-\d\d-\d\d$/.test(cell);

export function pickBoxColumns(picker: Picker): void {
  const { layer, others } = picker;
  pickOtherPosition(picker, 'measure');
  picker.pick('agency_box', { headings: [`agency|local|department box + ${ID}`], exact: true });
  picker.pick('box', {
    headings: [
      BOX,
      ...FIRE_AREA,
      `district|zone|beat|grid|territory|division + ${ID}`,
      'area number|id|code',
      ESN,
      `engine + ${ID}`,
      STATION,
      COMPANY,
      `ladder|truck|rescue + ${ID}`,
      `name|label + fire display station ${AREA.replaceAll('|', ' ')}`,
      ...AGENCY,
      'fire',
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
  if (picker.has('box')) return;
  // Any column that tells the areas apart will do, if the user agrees.
  const columns = picker
    .free()
    .filter(
      (column) =>
        distinctShare(layer, column) > 0.5 &&
        shareOf(layer, column, (cell) => isNotGuid(cell) && !/^\d+\.\d{3}/.test(cell)) > 0.9,
    );
  if (columns.length)
    picker.doubt('lead', 'box', columns.slice(0, 1), [
      { box: [] },
      ...columns.slice(0, 4).map((column) => ({ box: [column] })),
    ]);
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
