import { policyOf } from '../../../src/plan/policy';
import { EMPTY_PLAN } from '../../../src/plan/empty-plan';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { gridTown, unit } from '../../support/grid-town';

// Road miles to the centre of box W: station 1 0.75, station 3 2.25, station 2 4.25.
// To that of box E: station 2 1.75, station 3 2.25, station 1 3.25.
export const [WEST, EAST] = ['149 Birch St', '449 Birch St'];
export const FIRE = 'BUILDING-DWELLING';

export const units = (...names) => names.map((name) => (typeof name === 'string' ? unit(name) : name));

export const response = (box, type, counts, more = {}) =>
  newRow('responses', { box: box.split(';'), incident_type: type, counts, ...more });

/** A name that starts with a digit is a whole station. */
export const card = (name, fn, order, more = {}) =>
  order.map((one, i) =>
    newRow('run-cards', {
      run_card: name,
      function: fn,
      rank: i + 1,
      [/^\d/.test(one) ? 'station' : 'unit']: one,
      ...more,
    }),
  );

export const agency = (id, talkgroup, more = {}) => newRow('agencies', { agency: id, talkgroup, ...more });

export const town = ({ preset = 'Lancaster', policy = {}, ...tables } = {}) =>
  gridTown({ settings: { ...EMPTY_PLAN.settings, preset, policy }, ...tables });

/** A dwelling fire in box W at noon, unless the question says otherwise. */
export function ask(tables, question = {}) {
  const plan = town(tables);
  return engineOn(plan).ask('dispatch.preview', {
    address: WEST,
    type: policyOf(plan).usualType,
    minuteOfDay: 720,
    ...question,
  });
}

export const names = (dispatch) => dispatch.units.map((one) => one.unit);

export const sent = async (tables, question = {}) => names(await ask(tables, question));

/** Every box gets these counts for every type. */
export const sending = (counts, more = {}) => ({ responses: [response('*', 'DEFAULT', counts, more)] });
