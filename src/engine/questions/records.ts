import { incidentTypes } from '../../county/cards/incident-types';
import { rosterFromHistory, type FoundRoster } from '../../county/history/roster';
import { recordWords, type RecordWords } from '../../county/history/words';
import { compareIds } from '../../plan/ids';
import type { Workbench } from '../workbench';

/** What the records say, what it may be matched to, and the units that could be added to the roster. */
export function words({
  plan,
}: Workbench): RecordWords & { ourTypes: string[]; ourUnits: string[]; found: FoundRoster } {
  const ourUnits = plan.units.map(({ unit }) => unit).sort(compareIds);
  return { ...recordWords(plan), ourTypes: incidentTypes(plan), ourUnits, found: rosterFromHistory(plan) };
}
