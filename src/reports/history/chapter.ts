import type { Content } from 'pdfmake/interfaces';
import { functionKey } from '../../analysis/history/chosen';
import { timesOf } from '../../analysis/history/times';
import type { HistoryQuestion } from '../../analysis/history/types';
import { timesWords } from '../../analysis/history/words';
import type { AreaChoice } from '../../county/demand/types';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { demandPage } from './demand-page';
import { latePage } from './late-page';
import type { Records } from './parts';
import { timesPage } from './times-page';
import { workloadPage } from './workload-page';

/**
 * What the records show, for a plan that has them, and its finding for the first page. `isWhatIf` says that the rest of
 * the report is of a plan that these calls did not run under.
 */
export function standardsOfCover(
  db: Database,
  plan: Plan,
  area: AreaChoice | undefined,
  isWhatIf: boolean,
): { findings: [topic: string, text: string][]; pages: Content[] } {
  if (plan['unit-runs'].length === 0) return { findings: [], pages: [] };
  const emergencies: HistoryQuestion = { area, emergencies: true };
  // The coverage standards are about the first engine, so the times are too, wherever the records tell engines apart.
  const engines = { ...emergencies, function: 'Engine' };
  const hasEngines = functionKey(plan, 'Engine') >= 0 && timesOf(db, plan, engines, 'first').intervals.total.count > 0;
  const records: Records = { db, plan, emergencies, timed: hasEngines ? engines : emergencies };
  const first = timesOf(db, plan, records.timed, 'first');
  const topic = plan.settings.emergencyPriorities.length > 0 ? 'Recorded emergencies' : 'Recorded calls';
  if (first.count === 0) return { findings: [[topic, 'The records have none in this area.']], pages: [] };
  // Without the calls' receipt, a total would flatter.
  const { handling, total } = first.intervals;
  const interval = handling.count < total.count * 0.9 ? 'travel' : 'total';
  return {
    findings: [[topic, `${timesWords(first, interval)} See “Standards of Cover”.`]],
    pages: [
      ...timesPage(records, first, isWhatIf),
      ...latePage(records),
      ...demandPage(records),
      ...workloadPage(records),
    ],
  };
}
