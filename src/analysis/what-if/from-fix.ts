import { requireStation } from '../../county/stations';
import type { Change, Edit } from '../../plan/edits';
import { stationLabel } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import type { Fix } from '../fixes/sites';
import { asProposal } from './change';
import { sitingChange } from './from-siting';

export function fixChange(plan: Plan, { site, function: fn, crew }: Fix): Change {
  const addition = (): Change => sitingChange(plan, { goal: 'add', function: fn, sites: [site], dropped: [] });
  if (!crew) return addition();
  const staffing = (index: number): Edit => ({
    kind: 'update-row',
    role: 'stations',
    index,
    values: { [`crew_${crew.period}`]: crew.total },
  });
  if (!site.station) {
    const built = addition();
    return { ...built, edits: [...built.edits, staffing(plan.stations.length)] };
  }
  const { id, row } = requireStation(plan, site.station);
  return asProposal({
    label: `add ${counted(crew.more, 'firefighter')} at ${stationLabel(id)} by ${crew.period}`,
    edits: [staffing(plan.stations.indexOf(row))],
  });
}
