import type { SourceLayer } from '../../formats/source';
import type { ColumnChoices } from '../../plan/types';
import { convertCalls } from '../calls/convert-calls';
import { Conversion, type Converted } from '../conversion';
import type { IntakeRole, Surroundings } from '../layer-types';
import type { Placer } from '../place/placer';
import type { Answers } from '../questions';
import { convertBoxes, convertPopulation, convertSpecialBoxes, convertWater } from './areas';
import { convertGuide } from './guide';
import { convertPlain, convertRuns, convertTalkgroups } from './lists';
import { convertHydrants } from './hydrants';
import { convertAddresses, convertMileMarkers, convertPoints } from './points';
import { convertResponses, convertTaskForces } from './responses';
import { leaveOutRetired } from './retired';
import { convertRoads } from './roads';
import { convertRunCards } from './run-cards';
import { convertStations } from './stations';
import { convertTransfers } from './transfers';
import { convertUnits } from './units';

const CONVERTERS: { [R in IntakeRole]: (row: Conversion<R>, placer: Placer, around: Surroundings) => void } = {
  roads: convertRoads,
  stations: convertStations,
  units: (row, _, around) => convertUnits(row, around),
  agencies: (row) => convertPlain(row, 'agency'),
  talkgroups: convertTalkgroups,
  boxes: convertBoxes,
  'special-boxes': convertSpecialBoxes,
  guide: convertGuide,
  'esn-boxes': (row) => convertPlain(row),
  addresses: (row, placer) => {
    leaveOutRetired(row);
    convertAddresses(row, placer);
  },
  'mile-markers': convertMileMarkers,
  hydrants: convertHydrants,
  'run-cards': convertRunCards,
  responses: convertResponses,
  'task-forces': convertTaskForces,
  calls: convertCalls,
  'unit-runs': convertRuns,
  transfers: convertTransfers,
  population: convertPopulation,
  water: convertWater,
  exceptions: (row) => convertPlain(row),
  points: convertPoints,
};

export function convertRows<R extends IntakeRole>(
  layer: SourceLayer,
  role: R,
  { columns, answers }: { columns: ColumnChoices; answers: Answers },
  placer: Placer,
  around: Surroundings,
): Converted<R> {
  const conversion = new Conversion(layer, role, columns, answers);
  CONVERTERS[role](conversion, placer, around);
  return conversion.finish();
}
