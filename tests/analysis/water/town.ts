import { newRow } from '../../../src/plan/schema';
import { lonLat } from '../../support/grid-town';

export const FOOT = 1 / 5280;

export const hydrant = (name, x, y, more = {}) => newRow('hydrants', { hydrant: name, ...lonLat(x, y), ...more });

/** On Birch St, each serves the address point that is 0.05 miles (264 ft) from it. So 4 of box W's 12 have water. */
export const BIRCH_MAINS = [0.3, 0.8, 1.3, 1.8].map((x, i) => hydrant(`B${i + 1}`, x, 1));

/** One beside every address point of box W. */
export const WEST_MAINS = [0, 1, 2].flatMap((y) => [0.3, 0.8, 1.3, 1.8].map((x) => hydrant('', x, y)));
