import { buildAddressIndex } from '../../../address/address-index';
import { matchAddress } from '../../../address/match';
import { roadRanges } from '../../../address/ranges';
import { leadingLoad } from '../../../analysis/zones/loads';
import { areaBoxesOf, type AreaBoxes } from '../../../county/area-boxes';
import { boxesOf, type PlacedBox } from '../../../county/boxes';
import { incidentTypes } from '../../../county/cards/incident-types';
import { leadingWeighing } from '../../../county/demand/leading';
import type { Weighing } from '../../../county/demand/types';
import { hopFeet, hopNotes } from '../../../county/miles/hop-notes';
import { planStage } from '../../../county/plan-stage';
import { rosterOf } from '../../../county/roster';
import { stationsOf } from '../../../county/stations';
import { lineIndexOf } from '../../../geo/line-index';
import type { Bounds, LonLat } from '../../../geo/types';
import { choiceLabel } from '../../../plan/choice-labels';
import { positionOf } from '../../../plan/position';
import { writtenNumber } from '../../../plan/house-numbers';
import { EMPTY_PLAN } from '../../../plan/empty-plan';
import { ROLES } from '../../../plan/schema';
import { isInService } from '../../../plan/service';
import { stationLabel } from '../../../plan/station-names';
import type { Plan, Role, Unit } from '../../../plan/types';
import type { Workbench } from '../../workbench';

export interface StationView {
  id: string;
  name: string;
  agency: string;
  position: LonLat | null;
  /** Where it joins the roads. */
  access: { position: LonLat; road: string; hopFeet: number } | null;
  notes: string[];
}

/** What every screen needs to know of the open plan. */
export interface Overview extends Pick<Plan, 'name' | 'fictional' | 'settings' | 'sources'> {
  rowCounts: Record<Role, number>;
  bounds: Bounds | null;
  /** Those in service. */
  stations: StationView[];
  units: Unit[];
  /** The stations that are not, each with its status in words. */
  idleStations: (StationView & { status: string })[];
  /** Units that can only stand in for another. */
  reserves: Unit[];
  rosterAssumed: boolean;
  /** What demand is counted in, until the user chooses. */
  weighing: Weighing;
  /** The same for a talkgroup's load. */
  loadWeighing: Weighing;
  functions: string[];
  agencyNames: Record<string, string>;
  boxes: Pick<PlacedBox, 'id' | 'kind' | 'name' | 'agency' | 'agencyBox'>[];
  boxOrigin: AreaBoxes['origin'];
  incidentTypes: string[];
  /** Some address in the plan, to show what can be typed. Blank when it has none. */
  exampleAddress: string;
}

/** The guide is left out, since it changes with every border edit. */
const exampleAddress = planStage((plan): string => {
  const { roads, addresses, 'special-boxes': special } = plan;
  const index = buildAddressIndex({ ...EMPTY_PLAN, roads, addresses, 'special-boxes': special });
  if (plan.example && matchAddress(index, plan.example).status === 'matched') return plan.example;
  const start = Math.floor(plan.roads.length / 2);
  for (const road of plan.roads.slice(start, start + 200)) {
    const [range] = roadRanges(road);
    const match =
      range && road.name ? matchAddress(index, `${writtenNumber(range.prefix, range.from)} ${road.name}`) : null;
    if (match?.status === 'matched') return match.places[0].label;
  }
  return '';
});

export function overview({ plan }: Workbench): Overview {
  const { name, fictional, settings, sources } = plan;
  const roster = rosterOf(plan);
  return {
    name,
    fictional,
    settings,
    sources,
    rowCounts: Object.fromEntries(ROLES.map((role) => [role, plan[role].length])) as Record<Role, number>,
    bounds: lineIndexOf(plan.roads).bounds,
    stations: stationsOf(plan).all.map(({ id, name, agency, position, attachment }) => ({
      id,
      name,
      agency,
      position,
      access: attachment && {
        position: attachment.position,
        road: plan.roads[attachment.road].name,
        hopFeet: hopFeet(attachment),
      },
      notes: hopNotes(plan, name, attachment),
    })),
    units: roster.units,
    idleStations: plan.stations
      .filter((row) => !isInService(row))
      .map((row) => ({
        id: row.station,
        name: row.name || stationLabel(row.station),
        agency: row.agency,
        position: positionOf(row.lon, row.lat),
        access: null,
        notes: [],
        status: choiceLabel('status', row.status),
      })),
    reserves: [...roster.outOfService.keys()].filter(({ status }) => status === 'reserve'),
    rosterAssumed: roster.assumed,
    weighing: leadingWeighing(plan),
    loadWeighing: leadingLoad(plan),
    functions: roster.functions,
    agencyNames: Object.fromEntries(plan.agencies.map((row) => [row.agency, row.name])),
    boxes: boxesOf(plan).all.map(({ id, kind, name, agency, agencyBox }) => ({ id, kind, name, agency, agencyBox })),
    boxOrigin: areaBoxesOf(plan).origin,
    incidentTypes: incidentTypes(plan),
    exampleAddress: exampleAddress(plan),
  };
}
