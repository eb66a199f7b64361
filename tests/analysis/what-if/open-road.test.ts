import { expect, test } from 'vitest';
import { engineOn } from '../../support/engine';
import { at, gridTown } from '../../support/grid-town';
import { milesTo, tried } from './town';

// The two western blocks of Birch St, and the last, are not built yet.
const town = gridTown({
  roads: gridTown().roads.map((road) =>
    road.name === 'Birch St' && road.left_from !== 301 ? { ...road, status: 'proposed' } : road,
  ),
});

test('a what-if opens the segments of a road that meet, and leaves the adopted plan alone', async () => {
  expect(await milesTo(engineOn(town), '1', 2, 1)).toBe(4);
  const engine = await tried(town, { kind: 'open-road', position: at(0.5, 1.1) });
  expect(await milesTo(engine, '1', 2, 1)).toBe(2);
  const unbuilt = ({ roads }) => roads.filter(({ status }) => status !== 'open').map(({ left_from }) => left_from);
  expect([unbuilt(engine.plan), unbuilt(engine.stored)]).toEqual([[401], [101, 201, 401]]);
});

test('with no such road near, it is refused', async () => {
  await expect(tried(town, { kind: 'open-road', position: at(1, 0) })).rejects.toThrow('is open');
});

test('a dispatch to a house on such a road says so', async () => {
  const { notes } = await engineOn(town).ask('dispatch.preview', {
    address: '121 Birch St',
    type: 'BUILDING-DWELLING',
  });
  expect(notes).toContain('This place is on Birch St, which is not driven (proposed), so it is measured at First Ave.');
});

test('where the nearest open road is the same street, the note says so', async () => {
  const isUnbuilt = ({ name, left_from }) => name === 'Birch St' && left_from === 201;
  const roads = gridTown()
    .roads.filter(({ name }) => name !== 'Second Ave')
    .map((road) => (isUnbuilt(road) ? { ...road, status: 'proposed' } : road));
  const question = { address: '211 Birch St', type: 'BUILDING-DWELLING' };
  const { notes } = await engineOn(gridTown({ roads })).ask('dispatch.preview', question);
  expect(notes.join()).toContain('on a part of Birch St that is not driven (proposed)');
});
