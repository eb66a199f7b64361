import { whatIfChange as changeFor } from '../../../analysis/what-if/change';
import { closedRoadsOf, stretchAt, type ClosedRoad, type Stretch } from '../../../analysis/what-if/closures';
import { layOutRoad, type RoadLayout } from '../../../analysis/what-if/planned-road';
import { boxesToReprint } from '../../../analysis/what-if/reprint';
import type { Closure, PlannedRoad, WhatIf } from '../../../analysis/what-if/types';
import type { Change } from '../../../plan/edits';
import type { Workbench } from '../../workbench';

export function whatIfChange({ plan }: Workbench, whatIf: WhatIf): Change {
  return changeFor(plan, whatIf);
}

export function stretchToClose({ plan }: Workbench, closure: Omit<Closure, 'to'>): Stretch {
  return stretchAt(plan, closure);
}

export function closedRoads({ plan }: Workbench): ClosedRoad[] {
  return closedRoadsOf(plan);
}

export function plannedRoadLayout({ plan }: Workbench, road: Omit<PlannedRoad, 'name'>): RoadLayout {
  return layOutRoad(plan, road);
}

export async function changedBoxCards({ plan, adopted, database }: Workbench): Promise<string[]> {
  return boxesToReprint(await database(), adopted, plan);
}
