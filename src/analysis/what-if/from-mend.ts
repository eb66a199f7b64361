import type { Change } from '../../plan/edits';
import { stationLabel } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import { requireStation } from '../county/stations';
import type { Mend } from '../coverage/mends';
import { asProposal } from './change';
import { sitingChange } from './from-siting';

export function mendChange(plan: Plan, { site, function: fn, crew }: Mend): Change {
  if (!crew) return sitingChange(plan, { goal: 'add', function: fn, sites: [site], dropped: [] });
  const { id, row } = requireStation(plan, site.station);
  const values = { [`crew_${crew.period}`]: crew.total };
  return asProposal({
    label: `add ${counted(crew.more, 'firefighter')} at ${stationLabel(id)} by ${crew.period}`,
    edits: [{ kind: 'update-row', role: 'stations', index: plan.stations.indexOf(row), values }],
  });
}
