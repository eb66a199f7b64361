import { newRow } from '../../../src/plan/schema';

/** "Station 3" lists that whole station. */
export const list = (run_card, fn, names, agency = '') =>
  names.map((name, i) =>
    newRow('run-cards', {
      run_card,
      agency,
      function: fn,
      rank: i + 1,
      ...(name.startsWith('Station ') ? { station: name.slice(8) } : { unit: name }),
    }),
  );

export const response = (box, incident_type, counts, more = {}) =>
  newRow('responses', { box: box.split(';'), incident_type, counts, ...more });

export const HOUSE = 'BUILDING-DWELLING';
