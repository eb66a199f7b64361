import { WGS84 } from '../../formats/geometry';
import type { SourceLayer } from '../../formats/source';
import { describeCrs, suggestCrs, toLonLat, type CrsSuggestion } from '../../geo/crs';
import { padBounds } from '../../geo/measure';
import type { Bounds } from '../../geo/types';
import { isInputError } from '../../plan/errors';
import { listed } from '../../plan/words';
import type { Problem } from '../layer-types';
import { extentOf, medianOf } from './extent';
import { isInside, isOnEarth, surroundings, UNITED_STATES, type Project } from './orient';

const WEB_MERCATOR = 'EPSG:3857';
/** A system is assumed only when it puts the layer's middle this close to the other layers. */
const ASSUMED_WITHIN_MILES = 2;

export interface CrsView {
  /** `EPSG:N` or WKT. Null while it is a question. */
  crs: string | null;
  name: string;
  origin: 'stated' | 'chosen' | 'remembered' | 'assumed' | 'unknown';
  /** Blank when there is nothing to warn of. */
  warning: string;
  /** Systems that would put the layer on the other layers, best first. Empty when it is on them already. */
  suggestions: CrsSuggestion[];
}

/** What is known of where a layer should be. */
interface Clues {
  chosen?: string;
  /** The system of this layer's last version. */
  remembered?: string;
  /** The systems of the county's other layers. */
  others: readonly string[];
  /** Where those layers lie. */
  target: Bounds | null;
}

export interface System {
  view: CrsView;
  /** Null while there is a problem. */
  project: Project | null;
  geographic: boolean;
  problems: Problem[];
}

export const couldBeDegrees = ([x, y]: number[]): boolean => Math.abs(x) <= 360 && Math.abs(y) <= 180;

async function landsOn(crs: string, middle: number[], target: Bounds | null): Promise<boolean> {
  try {
    return target !== null && isInside((await toLonLat(crs))(middle), padBounds(target, ASSUMED_WITHIN_MILES));
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

/** No other system in use has an X of many millions below zero, so the numbers alone tell this one. */
async function isWebMercator(middle: number[]): Promise<boolean> {
  if (middle[0] > -7e6 || middle[1] < 1.9e6) return false;
  const place = (await toLonLat(WEB_MERCATOR))(middle);
  return UNITED_STATES.some((bounds) => isInside(place, bounds));
}

async function likeliest(
  layer: SourceLayer,
  middle: number[],
  clues: Clues,
): Promise<[string | null, CrsView['origin']]> {
  if (clues.chosen) return [clues.chosen, 'chosen'];
  if (layer.crs) return [layer.crs, 'stated'];
  if (couldBeDegrees(middle)) return [WGS84, 'assumed'];
  if (clues.remembered && (await landsOn(clues.remembered, middle, clues.target)))
    return [clues.remembered, 'remembered'];
  // A map layer that has lost its system is a question. X and Y columns have nowhere to state one.
  for (const crs of layer.shape ? [] : [...clues.others, WEB_MERCATOR]) {
    if (await landsOn(crs, middle, clues.target)) return [crs, 'assumed'];
  }
  return (await isWebMercator(middle)) ? [WEB_MERCATOR, 'assumed'] : [null, 'unknown'];
}

/** Settles a layer's coordinate system, given a sample of its positions that is not empty. */
export async function systemOf(layer: SourceLayer, positions: number[][], clues: Clues): Promise<System> {
  const middle = medianOf(positions);
  const [crs, origin] = await likeliest(layer, middle, clues);
  const view: CrsView = { crs, name: 'Unknown', origin, warning: '', suggestions: [] };
  const suggest = async (): Promise<void> => {
    const extent = extentOf(positions);
    if (extent && clues.target) view.suggestions = await suggestCrs(extent, clues.target);
  };
  const question = async (cause: string): Promise<System> => {
    await suggest();
    const names = view.suggestions.slice(0, 3).map((one) => `${one.crs} (${one.name})`);
    const offer = names.length ? ` ${listed(names, 3, 'or')} would put it on the other layers.` : '';
    return { view, project: null, geographic: false, problems: [{ message: cause + offer, remedy: 'crs' }] };
  };
  const such = `Its coordinates, such as ${middle.map((value) => +value.toFixed(4)).join(', ')},`;
  if (!crs) return question(`${such} are not degrees, and it does not state their coordinate system.`);
  try {
    const [{ name, geographic, warning }, project] = await Promise.all([describeCrs(crs), toLonLat(crs)]);
    Object.assign(view, { name, warning });
    const place = project(middle);
    if (geographic !== couldBeDegrees(middle) || !(geographic || isOnEarth(place))) {
      return await question(`${such} cannot be in ${name}.`);
    }
    if (!geographic && clues.target && !isInside(place, surroundings(clues.target))) await suggest();
    return { view, project, geographic, problems: [] };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return question(error.message);
  }
}
