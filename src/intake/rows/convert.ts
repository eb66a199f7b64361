import type { SourceLayer } from '../../formats/source';
import type { ColumnChoices } from '../../plan/types';
import { Conversion, type Converted } from '../conversion';
import type { IntakeRole } from '../layer-types';
import type { Placer } from '../place/placer';
import { convertBoxes, convertPopulation, convertSpecialBoxes, convertWater } from './areas';
import { convertGuide } from './guide';
import { convertPlain, convertTalkgroups } from './lists';
import { convertAddresses, convertCalls, convertMileMarkers, convertPoints } from './points';
import { convertResponses, convertTaskForces } from './responses';
import { convertRoads } from './roads';
import { convertRunCards } from './run-cards';
import { convertStations } from './stations';
import { convertTransfers } from './transfers';
import { convertUnits } from './units';

const CONVERTERS: { [R in IntakeRole]: (row: Conversion<R>, placer: Placer) => void } = {
  roads: convertRoads,
  stations: convertStations,
  units: convertUnits,
  agencies: (row) => convertPlain(row, 'agency'),
  talkgroups: convertTalkgroups,
  boxes: convertBoxes,
  'special-boxes': convertSpecialBoxes,
  guide: convertGuide,
  'esn-boxes': (row) => convertPlain(row),
  addresses: convertAddresses,
  'mile-markers': convertMileMarkers,
  'run-cards': convertRunCards,
  responses: convertResponses,
  'task-forces': convertTaskForces,
  calls: convertCalls,
  transfers: convertTransfers,
  population: convertPopulation,
  water: convertWater,
  exceptions: (row) => convertPlain(row),
  points: convertPoints,
};

export function convertRows<R extends IntakeRole>(
  layer: SourceLayer,
  role: R,
  columns: ColumnChoices,
  placer: Placer,
): Converted<R> {
  const conversion = new Conversion(layer, role, columns);
  CONVERTERS[role](conversion, placer);
  return conversion.finish();
}
