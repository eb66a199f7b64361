import { areaBoxesOf } from '../../county/area-boxes';
import { boxesOf } from '../../county/boxes';
import type { NamedArea } from '../../county/demand/areas';
import { placesOf, type Places } from '../../county/demand/places';
import { squareMiles } from '../../geo/fabric/size';
import { figureOf, type FigureName } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import { sentenceCase } from '../../plan/words';

/** One of NFPA 1720's demand zones. */
export interface DemandZone extends NamedArea {
  staff: number;
  /** Infinity in the remote zone, which has no time limit. */
  minutes: number;
  target: number;
}

const [URBAN, SUBURBAN, RURAL, REMOTE] = [0, 1, 2, 3];

export function demandZones({ settings }: Plan): DemandZone[] {
  return (['urban', 'suburban', 'rural', 'remote'] as const).map((id) => ({
    id,
    name: sentenceCase(id),
    staff: figureOf(settings, `nfpa1720-${id}.staff`),
    minutes: id === 'remote' ? Infinity : figureOf(settings, `nfpa1720-${id}.minutes`),
    target: figureOf(settings, `nfpa1720-${id}.percent`) / 100,
  }));
}

export function densityNote(plan: Plan): string {
  if (plan.population.length > 0)
    return 'Each box is an NFPA 1720 demand zone, by its census population per square mile.';
  return plan.addresses.length > 0
    ? `No census population is loaded, so each box’s density assumes ${figureOf(plan.settings, 'assumed.household')} people at each address.`
    : 'No census population or address points are loaded, so NFPA 1720’s rural standard is assumed wherever it is not remote.';
}

/** By box key. A special box is part of the area box around it. */
function densities(plan: Plan): number[] {
  const { all, byId } = boxesOf(plan);
  const around = all.map(({ kind, key, position }) =>
    kind === 'area' ? key : (byId.get((position && areaBoxesOf(plan).at(position)[0]?.box) ?? '')?.key ?? -1),
  );
  const people = new Float64Array(all.length);
  const counted = plan.population.length > 0;
  if (counted || plan.addresses.length > 0) {
    const { box, weight } = placesOf(plan, counted ? 'population' : 'addresses');
    const each = counted ? 1 : figureOf(plan.settings, 'assumed.household');
    box.forEach((key, place) => {
      if (key >= 0 && around[key] >= 0) people[around[key]] += each * weight[place];
    });
  }
  return around.map((key) => {
    const area = all[key]?.area;
    return area ? people[key] / area.reduce((sum, rings) => sum + squareMiles(rings), 0) : 0;
  });
}

/** For each place, its index in `demandZones`. What is in no box is rural, and what has no route is remote. */
export function zoneKeys(plan: Plan, places: Places, milesToStation: Float64Array): Int32Array {
  const figure = (name: FigureName): number => figureOf(plan.settings, name);
  const [urban, suburban] = [figure('nfpa1720-urban.density'), figure('nfpa1720-suburban.density')];
  const ofBox = densities(plan).map((density) => (density > urban ? URBAN : density >= suburban ? SUBURBAN : RURAL));
  const remoteMiles = figure('nfpa1720-remote.miles');
  return places.box.map((box, place) => (milesToStation[place] >= remoteMiles ? REMOTE : box < 0 ? RURAL : ofBox[box]));
}
