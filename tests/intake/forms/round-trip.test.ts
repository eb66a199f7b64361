import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALARMS, newRow } from '../../../src/plan/schema';
import { formsWorkbook } from '../../../src/reports/cards/forms';
import { box, gridTown, unit } from '../../support/grid-town';
import { addTo } from '../county';

const BOXES = ['05', '7-1-1', '30-01', 'North, East'];
const FUNCTIONS = ['Rescue', 'Engine', 'Truck', 'Tanker', 'Air', 'Medic', 'Fire Police', 'QRS', 'Type 6', 'Other'];
const TYPES = ['DEFAULT', 'BUILDING-DWELLING', 'TRASH FIRE', 'ZONE-2A', '=SUM(A1) & <b>', 'Incident Type'];
const CARDS = ['7-1-1', 'Structure', '=1+1 "x"', "A card's name: long/odd *and* _x0041_ [long]"];
const UNITS = Array.from({ length: 34 }, (_, i) => `Engine ${(i % 3) + 1}-${i}`).concat('@Unit, "é"');
const town = gridTown({
  boxes: BOXES.map((id, i) => box(id, [i, 0, i + 1, 2], { agency: i < 2 ? 'A' : 'B' })),
  units: UNITS.map((name) =>
    name.startsWith('Engine') ? unit(name) : newRow('units', { unit: name, station: '1', function: FUNCTIONS }),
  ),
});

const one = (items) => fc.constantFrom(...items);
const counts = fc
  .subarray(FUNCTIONS)
  .chain((names) => fc.record(Object.fromEntries(names.map((fn) => [fn, fc.nat(12)])), { noNullPrototype: true }));
const boxes = fc.oneof(fc.constant(['*']), fc.subarray(BOXES, { minLength: 1 }));
const run_card = one(['', ...CARDS]);
const responses = fc.array(
  fc.record({
    box: boxes,
    incident_type: one(TYPES),
    alarm: one(['1', '1', ...ALARMS]),
    period: one(['day', 'night']),
    run_card,
    counts,
  }),
  { maxLength: 40, size: 'max' },
);
const forces = fc.uniqueArray(
  fc.record({
    box: boxes,
    name: one(['Tanker Task Force', 'Foam, heavy', '+Decon']),
    run_card,
    counts,
    units: fc.subarray(UNITS.slice(-3)),
    stations: fc.subarray(['1', '2']),
    brings: fc.subarray(['Foam, heavy', 'Tanker']),
  }),
  { selector: (row) => row.name },
);
const places = fc.shuffledSubarray([...UNITS.map((name) => ({ unit: name })), { station: '1' }, { station: '3' }]);
const cards = fc.uniqueArray(
  fc.record({
    run_card: one(CARDS),
    agency: one(['', 'A', 'B']),
    lists: fc.dictionary(one(FUNCTIONS), places, { maxKeys: 3 }),
  }),
  {
    selector: (card) => card.agency + card.run_card,
    maxLength: 4,
  },
);

function cardRows({ lists, ...card }) {
  const rows = Object.entries(lists).flatMap(([fn, own]) =>
    own.map((place, i) => newRow('run-cards', { ...card, function: fn, rank: i + 1, ...place })),
  );
  return rows.length > 0 ? rows : [newRow('run-cards', { ...card, function: 'Engine', rank: 1 })];
}

/** No box has two rows for one level, which no editor or import makes. */
function distinct(rows) {
  const seen = new Set();
  return rows.flatMap((row) => {
    const own = row.box.filter(
      (id) => seen.size < seen.add([id, row.incident_type, row.alarm, row.period].join()).size,
    );
    return own.length > 0 ? { ...row, box: own } : [];
  });
}

/** Each box's rows, one line apiece, with the order of their functions. A night with no card has the day's. */
function facts(plan) {
  const dayCard = (id, night) =>
    plan.responses.find(
      (row) =>
        row.box.includes(id) &&
        row.period === 'day' &&
        row.alarm === night.alarm &&
        row.incident_type === night.incident_type,
    )?.run_card ?? '';
  return [
    ...plan.responses.flatMap((row) =>
      row.box.map((id) => [id, row.incident_type, row.alarm, row.period, row.run_card || dayCard(id, row), row.counts]),
    ),
    ...plan['task-forces'].flatMap((row) =>
      row.box.map((id) => [id, row.name, row.run_card, row.units, row.stations, row.brings, row.counts]),
    ),
    ...plan['run-cards'].map((row) => [row.run_card, row.agency, row.function, row.rank, row.unit, row.station]),
  ]
    .map((fact) => JSON.stringify(fact))
    .sort();
}

it(
  'loses nothing on the way through the forms, and changes nothing in the plan that they came from',
  { timeout: 120_000 },
  async () => {
    const property = fc.asyncProperty(responses, forces, cards, async (rows, taskForces, runCards) => {
      const plan = {
        ...town,
        responses: distinct(rows),
        'task-forces': taskForces,
        'run-cards': runCards.flatMap(cardRows),
      };
      const file = { name: 'forms.xlsx', bytes: formsWorkbook(plan) };
      const loaded = await addTo(town, file);
      expect(loaded.report.failures).toEqual([]);
      expect(facts(loaded.plan)).toEqual(facts(plan));
      expect((await addTo(plan, file)).change.edits).toEqual([]);
    });
    await fc.assert(property, { seed: 82, numRuns: 15, endOnFailure: true });
  },
);
