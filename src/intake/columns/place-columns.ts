import { parseMile } from '../values/miles';
import { parseNumber } from '../values/numbers';
import { ADDRESS } from './address-columns';
import { hasHeadings, headingKey, ID } from './headings';
import type { Picker } from './picker';
import { pickPosition } from './position-columns';
import { shareOf } from './profile';

export const NAME = 'name + site facility place building common feature display landmark asset full';

export const isNotGuid = (cell: string): boolean => !/^\{?[\da-f]{8}-[\da-f]{4}-/i.test(cell);
const isNumber = (cell: string): boolean => parseNumber(cell, 'decimal') !== null;

export function pickMileMarkerColumns(picker: Picker): void {
  pickPosition(picker);
  picker.pickAll({
    mile: {
      headings: ['dm|lm value', 'mile|mileage|mm|mp + post marker point number', 'marker|measure|value'],
      fits: (cell) => parseMile(cell) !== null,
      insist: true,
      decisive: true,
    },
    route: {
      headings: [`route + dm lm name alias common ${ID}`, 'highway|road|street + name', 'name'],
      evidence: (column) =>
        shareOf(picker.layer, column, (cell) => /^(I|US|SR|CR|[A-Z]{2})[- ]?\d{1,4}\b/.test(cell)) > 0.7 ? 0.9 : 0,
    },
    direction: { headings: ['direction|bound + travel route'] },
    measured_in: { headings: ['unit + dm lm'], exact: true },
  });
}

export function pickPopulationColumns(picker: Picker): void {
  pickPosition(picker);
  picker.pick('population', {
    // P0010001 and P1_001N are the census's own codes for the total.
    headings: ['population|persons|residents|p0010001|p1001n + total'],
    fits: isNumber,
    // Of several censuses, the latest.
    evidence: (column) => {
      const [isPopulation, year = 2000] =
        /^pop(?!.*(?:dens|sq|pct|per))(?:((?:19|20)\d\d)|.{1,4})$/.exec(headingKey(column)) ?? [];
      return isPopulation ? 0.95 + (Number(year) - 2000) / 2000 : 0;
    },
    decisive: true,
    exact: true,
  });
}

export function pickPointColumns(picker: Picker): void {
  pickPosition(picker);
  const headings = [`point name|number|id|code`, NAME, 'label|site|place', 'id|number', ...ADDRESS];
  picker.pick('point', { headings, fits: isNotGuid });
  const isId = (column: string): boolean => !hasHeadings(picker.layer.columns) || /id$/i.test(column);
  picker.set('point', picker.free().filter(isId).slice(0, 1));
}

export function pickWaterColumns(picker: Picker): void {
  picker.pick('name', { headings: ['name + hs hp gnis full water stream river lake feature', 'label'] });
}
