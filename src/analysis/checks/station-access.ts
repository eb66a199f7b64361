import { distanceWords, hopNotes } from '../../county/miles/hop-notes';
import { planStage } from '../../county/plan-stage';
import { stationsOf } from '../../county/stations';
import { FEET_PER_MILE } from '../../geo/measure';
import { positionOf } from '../../plan/position';
import { asLines, type Fault } from './finding';
import { roadName } from './phrases';

const LONGEST_DRIVEWAY_MILES = 500 / FEET_PER_MILE;
/** An uncounted hop this long is enough to put the station wrongly first on cards. */
const GRAVE_HOP_MILES = 1;

/** Stations that join the roads far off, or whose nearest road is cut off. */
export const stationAccess = planStage((plan): Fault[] =>
  stationsOf(plan).all.flatMap(({ id: key, name, position: own, attachment, row }): Fault[] => {
    const position = positionOf(row.access_lon, row.access_lat) ?? own;
    if (!attachment || !position) return [];
    const { hopMiles, passedOverRoad, island, road } = attachment;
    const faults: Fault[] = [];
    if (passedOverRoad !== null || island) {
      const [message] = hopNotes(plan, name, attachment);
      const geometry = asLines([plan.roads[passedOverRoad ?? road].line]);
      faults.push({ code: 'station-road-cut-off', severity: 'warning', key, message, position, geometry });
    }
    if (hopMiles > LONGEST_DRIVEWAY_MILES && row.entry_miles === null) {
      faults.push({
        code: 'station-far-from-road',
        severity: hopMiles > GRAVE_HOP_MILES ? 'error' : 'warning',
        key,
        message: `${name} is ${distanceWords(hopMiles)} from the nearest road, ${roadName(plan.roads[road])}.`,
        position,
        geometry: asLines([[position, attachment.position]]),
      });
    }
    return faults;
  }),
);
