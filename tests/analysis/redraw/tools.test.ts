import { describe, expect, test } from 'vitest';
import { guideForBoxes } from '../../../src/analysis/redraw/guide-for-boxes';
import { areaBoxesOf } from '../../../src/county/area-boxes';
import { lineMiles } from '../../../src/geo/measure';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { at, gridTown, lonLat, road } from '../../support/grid-town';
import { blockTown, cardRows } from './block-town';

const TOWN = blockTown();

async function after(plan, ...gestures) {
  const engine = engineOn(plan);
  let redrawn;
  for (const gesture of gestures) redrawn = await engine.perform('redraw.draw', gesture);
  return { ...redrawn, plan: engine.plan, engine };
}

const boxAt = (plan, { lon, lat }) => areaBoxesOf(plan).at([lon, lat])[0]?.box;
const moved = (before, plan) =>
  before.addresses
    .filter((one) => boxAt(before, one) !== boxAt(plan, one))
    .map(({ number, street }) => `${number} ${street}`);
const guideRow = (low, high, parity, more = {}) => newRow('guide', { street: 'B St', low, high, parity, ...more });
const guideText = (rows) =>
  rows.map(({ low, high, parity, box: id, esn }) => `${low}-${high} ${parity} ${id} ${esn}`.trim()).sort();
const split = { tool: 'split', line: [at(0.1, -0.1), at(0.1, 0.7)], box: '', number: '' };
const range = (low, high, parity) => ({
  tool: 'street',
  box: '2-01',
  part: { street: 'B Street', community: '', low, high, parity },
});

describe('moving land', () => {
  test('a painted block takes the twelve houses that face into it, in a proposal', async () => {
    const { plan, label, engine } = await after(TOWN, { tool: 'paint', stroke: [at(0.25, 0.15)], box: '2-01' });
    expect(label).toBe('paint 1 block into box 2-01');
    expect(moved(TOWN, plan).sort()).toEqual(
      ['220 3rd Ave', '250 3rd Ave', '280 3rd Ave', '221 4th Ave', '251 4th Ave', '281 4th Ave']
        .concat(['321 B St', '351 B St', '381 B St', '320 C St', '350 C St', '380 C St'])
        .sort(),
    );
    expect(plan.boxes.find((row) => row.box === '3-01')).toBe(TOWN.boxes[2]);
    expect(engine.stored.boxes).toBe(TOWN.boxes);
  });

  test('a block away from its box becomes a separate part, with a note', async () => {
    const { notes } = await after(TOWN, { tool: 'paint', stroke: [at(0.05, 0.15)], box: '2-01' });
    expect(notes).toEqual([expect.stringContaining('Box 2-01 is now in 2 separate parts')]);
  });

  test('a lasso takes the blocks whose middles it holds', async () => {
    const ring = [at(0.22, 0.12), at(0.34, 0.12), at(0.34, 0.32), at(0.22, 0.32)];
    const { label, plan } = await after(TOWN, { tool: 'lasso', ring, box: '2-01', takes: 'blocks' });
    expect([label, moved(TOWN, plan).length]).toEqual(['lasso 2 blocks into box 2-01', 24]);
  });

  test('one side of a street moves without the other side or the cross streets', async () => {
    const { road: index, side } = await engineOn(TOWN).ask('redraw.streetSideAt', at(0.25, 0.105));
    const { plan, label, notes } = await after(TOWN, { tool: 'street', part: { road: index, side }, box: '2-01' });
    expect([label, notes]).toEqual(['move 301 to 399 odd B St to box 2-01', []]);
    expect(moved(TOWN, plan)).toEqual(['321 B St', '351 B St', '381 B St']);
    const kept = new Set(TOWN.guide);
    expect(guideText(plan.guide.filter((row) => !kept.has(row)))).toEqual(['101-299 O 1-01 101', '301-399 O 2-01 201']);
  });

  test('a range moves to the very number, and the guide row is cut round it', async () => {
    const town = { ...TOWN, guide: [guideRow(100, 399, 'B', { box: '1-01' })] };
    const { plan } = await after(town, range(241, 335, 'O'));
    expect(moved(town, plan)).toEqual(['251 B St', '281 B St', '321 B St']);
    expect(guideText(plan.guide)).toEqual(['100-398 E 1-01', '101-239 O 1-01', '241-335 O 2-01', '337-399 O 1-01']);
    expect(guideText((await after(town, range(300, 399, 'B'))).plan.guide)).toEqual([
      '100-299 B 1-01',
      '300-399 B 2-01',
    ]);
  });

  test('with no numbers the whole side of a street moves, and with one, the street up to that number', async () => {
    const whole = await after(TOWN, range(null, null, 'O'));
    expect(whole.label).toBe('move 101 to 699 odd B Street to box 2-01');
    expect(moved(TOWN, whole.plan)).toEqual([1, 2, 3].flatMap((block) => [21, 51, 81].map((n) => `${block}${n} B St`)));
    expect(moved(TOWN, (await after(TOWN, range(null, 160, 'E'))).plan)).toEqual(['120 B St', '150 B St']);
    await expect(after(TOWN, range(900, null, 'B'))).rejects.toThrow('No road has such numbers on B Street.');
  });

  test('the inside of a bend moves whole', async () => {
    // prettier-ignore
    const bend = road('Elbow Ln', [[0.1, 0.1], [0.2, 0.1], [0.2, 0.2]], { left_from: 1, left_to: 99 });
    const town = { ...TOWN, roads: [bend], addresses: [], guide: [] };
    const part = { street: 'Elbow Ln', community: '', low: null, high: null, parity: 'O' };
    const { plan, notes } = await after(town, { tool: 'street', part, box: '2-01' });
    expect(notes.join()).not.toContain('No border fits');
    for (const back of [0.005, 0.014, 0.024]) expect(boxAt(plan, lonLat(0.2 - back, 0.1 + back))).toBe('2-01');
    expect(boxAt(plan, lonLat(0.205, 0.095))).toBe('1-01');
  });

  test('a house on the corner that is numbered on the other street stays', async () => {
    const [lon, lat] = at(0.225, 0.118);
    const town = {
      ...TOWN,
      addresses: [...TOWN.addresses, newRow('addresses', { number: 204, street: '3rd Ave', lon, lat })],
    };
    expect(moved(town, (await after(town, range(301, 399, 'O'))).plan)).toEqual(['321 B St', '351 B St', '381 B St']);
  });

  test('a range in two communities is ambiguous, and one on no road is refused', async () => {
    const twin = road(
      'B St',
      [
        [0, 0.64],
        [0.1, 0.64],
      ],
      { left_from: 301, left_to: 399, left_community: 'Other' },
    );
    await expect(after({ ...TOWN, roads: [...TOWN.roads, twin] }, range(301, 399, 'O'))).rejects.toThrow(
      /ambiguous.*Block and Other/,
    );
    await expect(after(TOWN, range(901, 999, 'O'))).rejects.toThrow('No road has 901 to 999 odd B Street');
  });

  test('the outer edge cannot be dragged', async () => {
    const gesture = { tool: 'drag', from: at(-0.05, 0.3), to: at(0.1, 0.3), reachMiles: 0.01 };
    await expect(after(TOWN, gesture)).rejects.toThrow('outer edge');
  });
});

describe('what follows a box', () => {
  const town = {
    ...TOWN,
    'run-cards': [...TOWN['run-cards'], ...cardRows('1-01', ['Engine 2'])],
    'task-forces': [newRow('task-forces', { box: ['West', '3-01'], name: 'Tanker', counts: { Engine: 1 } })],
    transfers: [
      newRow('transfers', { box: ['1-01'], alarm: '2', station: '1', function: 'Engine', rank: 1, unit: 'Engine 2' }),
    ],
    boxes: TOWN.boxes.with(0, { ...TOWN.boxes[0], agency_box: 'West', talkgroup: 'Charlie' }),
  };
  const lists = (plan) =>
    ['responses', 'task-forces', 'transfers'].map((role) => plan[role].map((row) => row.box.join(';')));
  const cards = (plan) => [...new Set(plan['run-cards'].map((row) => row.run_card))].sort();

  test('a split gives the new box its parent’s agency, setup, task force, transfers and card', async () => {
    const { plan, box: id } = await after(town, split);
    expect(plan.boxes.find((row) => row.box === id)).toMatchObject({
      box: '1-02',
      agency: 'A',
      talkgroup: 'Charlie',
      agency_box: '',
    });
    expect(lists(plan)).toEqual([['*', '1-01;1-02'], ['West;3-01;1-02'], ['1-01;1-02']]);
    expect(cards(plan)).toEqual(['1-01', '1-01 Structure', '1-02']);
    expect(guideText(plan.guide.filter((row) => row.street === 'B St' && row.low < 400))).toEqual([
      '100-198 E 1-02 101',
      '101-199 O 1-02 101',
      '200-398 E 1-01 101',
      '201-399 O 1-01 101',
    ]);
  });

  test('a renumbering reaches every table, and the cards that are named for the box', async () => {
    const { plan } = await after(town, { tool: 'renumber', box: '1-01', number: '9-9' });
    expect(lists(plan)).toEqual([['*', '9-9'], ['West;3-01'], ['9-9']]);
    expect([cards(plan), plan.responses[1].run_card]).toEqual([['9-9', '9-9 Structure'], '9-9 Structure']);
    expect(plan.guide.map((row) => row.box)).toEqual(town.guide.map((row) => row.box.replace('1-01', '9-9')));
  });

  test.each([
    ['2-01', 'in use'],
    ['a;b', 'cannot hold'],
    [' ', 'Give the box'],
    ['west', 'own id of box 1-01'],
  ])('the number "%s" is refused', (number, message) =>
    expect(after(town, { tool: 'renumber', box: '3-01', number })).rejects.toThrow(message),
  );

  test('a merge drops what only the lost box had, says so, and keeps its ESN working', async () => {
    const { plan, notes } = await after(
      { ...town, guide: [guideRow(100, 199, 'B', { esn: '0101' })] },
      { tool: 'merge', boxes: ['1-01'], into: '2-01' },
    );
    expect(lists(plan)).toEqual([['*'], ['3-01'], []]);
    expect([cards(plan), plan['esn-boxes']]).toEqual([['1-01 Structure'], [{ esn: '101', box: '2-01' }]]);
    expect(notes).toEqual(['Box 1-01 had its own setup or card. Box 2-01’s now applies there.']);
  });

  test('a guide of ESNs stays one', async () => {
    const { plan } = await after({ ...TOWN, guide: [guideRow(100, 399, 'B', { esn: '101' })] }, range(300, 399, 'B'));
    expect(guideText(plan.guide)).toEqual(['100-299 B  101', '300-399 B  201']);
  });

  test('a new agency drops the old one’s own id, and what used that id keeps the box', async () => {
    const { plan } = await after(town, { tool: 'agency', box: '1-01', agency: 'b' });
    expect(plan.boxes[0]).toMatchObject({ agency: 'B', agency_box: '' });
    expect(lists(plan)[1]).toEqual(['1-01;3-01']);
  });

  test('a measure point re-ranks the card, and is dropped with the land that it is on', async () => {
    const measure = { tool: 'measure', box: '3-01', position: at(0.31, 0.305) };
    const { engine } = await after(TOWN, measure);
    expect((await engine.ask('cards.lines', { box: '3-01' })).lines[0]).toMatchObject({
      unit: 'Engine 1',
      miles: 0.31,
    });
    const { plan } = await after(TOWN, measure, { tool: 'paint', stroke: [at(0.35, 0.35)], box: '1-01' });
    expect(plan.boxes.find((row) => row.box === '3-01').measure_lon).toBeNull();
  });

  test('a special box takes its address and the setup around it, and gives them back', async () => {
    const address = await engineOn(TOWN).ask('redraw.siteAddressAt', at(0.15, 0.11));
    const special = {
      tool: 'special',
      number: '1-31',
      site: { name: 'School', address, position: at(0.15, 0.11), boxClass: '' },
    };
    const { engine, plan } = await after(TOWN, special);
    expect((await engine.ask('places.locate', ['251 B St', '221 B St'])).map((one) => one.box)).toEqual([
      '1-31',
      '1-01',
    ]);
    expect(plan.responses[1].box).toEqual(['1-01', '1-31']);
    const removed = (await after(TOWN, special, { tool: 'remove-special', box: '1-31' })).plan;
    expect([removed['special-boxes'], removed.responses]).toEqual([[], TOWN.responses]);
  });

  test('boxes drawn from the guide become polygons, and a plan with none can draw its first', async () => {
    const { plan, notes } = await after({ ...TOWN, boxes: [] }, split);
    expect([plan.boxes.map((row) => row.box).sort(), notes.at(-1)]).toEqual([
      ['1-01', '1-02', '2-01', '3-01'],
      expect.stringContaining('now polygons'),
    ]);
    const first = { tool: 'new-box', ring: [at(0, 0), at(1, 0), at(1, 1)], number: '' };
    expect((await after(gridTown({ boxes: [], stations: [], units: [] }), first)).plan.boxes).toMatchObject([
      { box: '1' },
    ]);
  });
});

test('the whole guide is cut to match the polygons, and rows that are right or off the map are kept', () => {
  const guide = [
    guideRow(1, 9999, 'B', { box: '1-01' }),
    guideRow(101, 199, 'O', { box: '1-01', street: 'C St' }),
    guideRow(1, 9, 'B', { box: '3-01', street: 'No St' }),
  ];
  const matched = guideForBoxes({ ...TOWN, guide });
  expect(guideText(matched.slice(0, 2))).toEqual(['1-399 B 1-01', '400-9999 B 2-01']);
  expect(matched.slice(2).map((row, i) => row === guide[i + 1])).toEqual([true, true]);
});

test('a click snaps to a junction before a road, and a trace follows roads against their one-way', async () => {
  const engine = engineOn({ ...TOWN, roads: TOWN.roads.map((row) => ({ ...row, oneway: 'TF' })) });
  const step = await engine.ask('redraw.sketchStep', {
    point: at(0.205, 0.201),
    reachMiles: 0.01,
    traceFrom: at(0.05, 0.1),
  });
  expect([step.position, step.snappedTo]).toEqual([
    at(0.2, 0.2),
    expect.stringMatching(/^(C St & 3rd Ave|3rd Ave & C St)$/),
  ]);
  expect(lineMiles([at(0.05, 0.1), ...step.line])).toBeCloseTo(0.25, 4);
  expect((await engine.ask('redraw.sketchStep', { point: at(0.15, 0.15), reachMiles: 0.01 })).snappedTo).toBe('');
});
