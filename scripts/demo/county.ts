import { compareIds } from '../../src/plan/ids';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import type { Plan } from '../../src/plan/types';
import { drawDistricts } from './boxes/districts';
import { assignFirstDue, assignTalkgroups, numberBoxes, TALKGROUPS } from './boxes/first-due';
import { surveyLimits } from './boxes/limits';
import { chooseExample } from './example';
import { withFlaws } from './flaws';
import { shapeLand } from './ground/land';
import type { Node } from './ground/street';
import { foundBoroughs, foundCities } from './ground/towns';
import { addWater } from './ground/water';
import { groupBy } from './lists';
import { PlaceNames } from './place-names';
import { Random } from './random';
import { growRoads } from './roads/network';
import { cutSegments, type Segment } from './roads/segments';
import { DEMO_SEED, SIZES, type SizeName } from './sizes';
import { buildHouses, writeGuide } from './tables/addresses';
import { recordCalls } from './tables/calls';
import { writeSetups } from './tables/chiefs';
import { foundCompanies } from './tables/companies';
import { placeHydrants } from './tables/hydrants';
import { buildRoster } from './tables/roster';
import { recordRuns } from './tables/runs';
import { chooseSpecialBoxes } from './tables/special-boxes';

export interface County {
  plan: Plan;
  /** An address that matches once, and shows a dispatch at its best. */
  example: string;
}

/** A fictional county, the same every time for one size and seed. */
export function generateCounty(sizeName: SizeName = 'demo', seed = DEMO_SEED): County {
  const size = SIZES[sizeName];
  const random = new Random(seed);
  const names = new PlaceNames(random);
  const land = shapeLand(random, size.scale);
  const cities = foundCities(land, size.scale, names);
  const water = addWater(
    land,
    cities.map((city) => city.at),
    size.scale,
    names,
  );
  const towns = foundBoroughs(land, cities, size.scale, names);
  const network = growRoads(land, towns, size, names);
  surveyLimits(land, towns);
  const districts = drawDistricts(land.map, towns, size, names);
  const segments = cutSegments(land.map, districts.districtOf, random);
  postWeakBridge(segments, network.bridges);
  const houses = buildHouses(land, segments, size.addresses);
  const companies = foundCompanies(land, [...towns, ...network.villages], houses, size.stations, names);
  const firstDue = assignFirstDue(land.map, districts, companies, houses);
  assignTalkgroups(land.map, districts, firstDue);
  const boxes = numberBoxes(land.map, districts, firstDue);
  const units = buildRoster(land, companies.all, size.units);
  const districtsOf = groupBy(districts.all, (district) => firstDue[district.index]);
  const setups = writeSetups(land, companies.all, units, (company) =>
    (districtsOf.get(company) ?? []).map(({ index }) => boxes[index].box).sort(compareIds),
  );
  const { specials, responses } = chooseSpecialBoxes(random, houses, firstDue);
  const plan: Plan = {
    ...EMPTY_PLAN,
    name: sizeName === 'state' ? 'State of Kestrel' : 'Kestrel County',
    fictional: true,
    roads: [...segments.map((segment) => segment.road), ...network.freeways],
    stations: companies.all.map((company) => company.station).sort((a, b) => compareIds(a.station, b.station)),
    units,
    agencies: [...new Set(companies.all.map((company) => company.agency))].sort((a, b) =>
      compareIds(a.agency, b.agency),
    ),
    talkgroups: TALKGROUPS,
    boxes: boxes.toSorted((a, b) => compareIds(a.box, b.box)),
    'special-boxes': specials.sort((a, b) => compareIds(a.box, b.box)),
    guide: writeGuide(segments, boxes),
    addresses: houses.map((house) => house.address),
    'mile-markers': network.markers,
    ...setups,
    responses: [...setups.responses, ...responses],
    calls: recordCalls(random, houses),
    water,
    settings: { ...EMPTY_PLAN.settings, emergencyPriorities: ['1'] },
  };
  // A state's year is left as calls alone: no benchmark reads its runs, and they would take most of its memory.
  const runs = sizeName === 'state' ? [] : recordRuns(random, plan);
  // They have draws of their own, so that no other table depends on them.
  const hydrants = placeHydrants(new Random(seed + 1), land, towns, segments);
  return {
    plan: withFlaws({ ...plan, 'unit-runs': runs, hydrants }),
    example: chooseExample(plan, houses, segments, firstDue),
  };
}

/** One bridge, on a lesser road if there is one, cannot bear a tanker. */
function postWeakBridge(segments: readonly Segment[], bridges: readonly Node[]): void {
  const weak = bridges.find((node) => node.edges.every((edge) => edge.street.class !== 'major')) ?? bridges.at(-1);
  for (const { road, nodes } of segments) if (weak && nodes.includes(weak)) road.closed_to = ['Tanker'];
}
