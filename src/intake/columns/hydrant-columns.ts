import { parseGallons, parseHydrantKind, statusInHydrantRemark } from '../values/hydrants';
import { isRemarks } from '../values/road-kinds';
import type { Picker } from './picker';
import { pickPosition } from './position-columns';
import { codeLabels } from './profile';

/** Headings that only a layer of hydrants has. */
export const HYDRANT_HEADING = 'hydrant|hyd + id number type gpm flow';

export function pickHydrantColumns(picker: Picker): void {
  pickPosition(picker);
  const kinds = (column: string): unknown[] => codeLabels(picker.layer, column).map(parseHydrantKind);
  picker.pickAll({
    hydrant: { headings: ['hydrant|hyd + id number name', 'facility|asset id', 'name', 'id'], exact: true },
    flow: {
      headings: ['gpm + hydrant flow rate rated test available fire', 'flow + hydrant rate rated test available fire'],
      fits: (cell) => parseGallons(cell, 'thousands') !== null || parseGallons(cell, 'decimal') !== null,
      suits: (column) => !/lit(er|re)|l\/(min|s)|lp[ms]/i.test(column),
      decisive: true,
    },
    kind: {
      headings: ['type|kind + hydrant hyd water source supply', 'subtype|source|category + water'],
      suits: (column) => kinds(column).some(Boolean),
    },
  });
  picker.pickEvery('status', {
    headings: [
      'status + hydrant service operational current lifecycle life cycle',
      'lifecycle|lifecyclestatus',
      'active|inactive|inservice|outofservice|oos|operable|working|enabled + is flag',
    ],
    evidence: (column) =>
      isRemarks(column) && codeLabels(picker.layer, column).some(statusInHydrantRemark) ? 0.65 : 0,
  });
}
