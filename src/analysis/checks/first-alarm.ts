import { boxesOf, type PlacedBox } from '../../county/boxes';
import {
  contentKey,
  emptyPeriods,
  findSetup,
  isFirstAlarm,
  prevailing,
  rivalRows,
  setupsFor,
} from '../../county/cards/responses';
import { countsText } from '../../plan/form-words';
import { groupBy } from '../../plan/group';
import { looseKey } from '../../plan/ids';
import type { Plan, ResponseRow } from '../../plan/types';
import { listed } from '../../plan/words';
import { sourceName } from '../dispatch/notes';
import { keyOf, type Check, type Fault } from './finding';

interface Slip extends Pick<Fault, 'code' | 'severity'> {
  box: PlacedBox | null;
  type: string;
  /** Follows the type's name. */
  what: string;
}

function slipsOf(plan: Plan, box: PlacedBox | null, rows: readonly ResponseRow[]): Slip[] {
  const firstAlarms = [...groupBy(rows, (row) => looseKey(row.incident_type)).values()].flatMap(
    ([{ incident_type: type }]): Slip[] => {
      const setup = findSetup(plan, box, type);
      const [empty, lender] = [emptyPeriods(setup), setup.firstAlarmFrom];
      if (empty.length > 0) {
        const what = `sends no unit on its first alarm${empty.length === 1 ? ` by ${empty[0]}` : ''}`;
        return [{ code: 'empty-response', severity: 'error', box, type, what }];
      }
      if (!lender) return [];
      const what = `has no first alarm, and gets ${countsText(lender.rows.find(isFirstAlarm)?.counts ?? {})} from ${sourceName(lender)}`;
      return [{ code: 'no-first-alarm', severity: 'warning', box, type, what }];
    },
  );
  const conflicts = rivalRows(rows)
    .filter((rivals) => new Set(rivals.map(contentKey)).size > 1)
    .map(prevailing)
    .map(({ incident_type: type, alarm, period, counts }): Slip => {
      const what = `is set up in different ways at alarm ${alarm} by ${period}, and gets ${countsText(counts)}`;
      return { code: 'response-conflict', severity: 'warning', box, type, what };
    });
  return [...firstAlarms, ...conflicts];
}

/** Setups whose first alarm is missing or empty, and rows that contradict each other. */
export const firstAlarm: Check = (plan) => {
  const slips = [null, ...boxesOf(plan).all].flatMap((box) => {
    const [[, own], [, county]] = setupsFor(plan, box);
    return slipsOf(plan, box, box ? own : county);
  });
  return [...groupBy(slips, ({ box, type, what }) => keyOf(box ? 'box' : 'county', looseKey(type), what))].map(
    ([key, same]) => {
      const [{ code, severity, box, type, what }] = same;
      const where = box
        ? listed(
            same.map((one) => `box ${one.box?.id}`),
            3,
          )
        : "the county's setup";
      return { code, severity, key, message: `In ${where}, ${type} ${what}.`, position: box?.position ?? null };
    },
  );
};
