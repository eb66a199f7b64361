import type { Change } from '../../plan/edits';
import type { Plan } from '../../plan/types';
import { closeRoad, reopenRoad } from './closures';
import { openRoad } from './open-road';
import { addPlannedRoad } from './planned-road';
import { staffStation, staffUnit } from './staffing';
import { addStation, closeStation, moveStation } from './stations';
import type { WhatIf } from './types';
import { addUnit, moveUnit, onWrittenRoster, removeUnit } from './units';

function changeFor(plan: Plan, whatIf: WhatIf): Change {
  switch (whatIf.kind) {
    case 'add-station':
      return onWrittenRoster(plan, (written) => addStation(written, whatIf));
    case 'close-station':
      return closeStation(plan, whatIf.station);
    case 'move-station':
      return moveStation(plan, whatIf.station, whatIf.position);
    case 'add-unit':
      return onWrittenRoster(plan, (written) =>
        addUnit(written, whatIf.unit, whatIf.function, whatIf.station, whatIf.staffed),
      );
    case 'staff-unit':
      return onWrittenRoster(plan, (written) => staffUnit(written, whatIf.unit, whatIf.staffed));
    case 'staff-station':
      return staffStation(plan, whatIf.station, whatIf.period);
    case 'move-unit':
      return onWrittenRoster(plan, (written) => moveUnit(written, whatIf.unit, whatIf.station));
    case 'remove-unit':
      return onWrittenRoster(plan, (written) => removeUnit(written, whatIf.unit));
    case 'close-road':
      return closeRoad(plan, whatIf);
    case 'reopen-road':
      return reopenRoad(plan, whatIf.road);
    case 'open-road':
      return openRoad(plan, whatIf.position);
    case 'add-road':
      return addPlannedRoad(plan, whatIf);
  }
}

/** A what-if never goes straight into the adopted plan. */
export const asProposal = (change: Change): Change => ({ ...change, proposal: `What if we ${change.label}` });

export function whatIfChange(plan: Plan, whatIf: WhatIf): Change {
  return asProposal(changeFor(plan, whatIf));
}
