import { closedRoadsOf, stretchAt } from '../../../analysis/what-if/closures';
import { unopenedRoadAt } from '../../../analysis/what-if/open-road';
import { layOutRoad } from '../../../analysis/what-if/planned-road';
import { boxesToReprint } from '../../../analysis/what-if/reprint';
import { onPlan, type Workbench } from '../../workbench';

export const stretchToClose = onPlan(stretchAt);

export const closedRoads = onPlan(closedRoadsOf);

export const roadToOpen = onPlan(unopenedRoadAt);

export const plannedRoadLayout = onPlan(layOutRoad);

export async function changedBoxCards({ plan, adopted, database }: Workbench): Promise<string[]> {
  return boxesToReprint(await database(), adopted, plan);
}
