import { expect, it } from 'vitest';
import { openPlan } from '../../src/engine/files';
import { engineOn } from '../support/engine';
import { at } from '../support/grid-town';

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

// The last two pairs differ only by a mark, which in those scripts is no accent.
it.each([
  ['Cyrillic', 'улица Мира', 'Садовая улица', 'Берёзовка'],
  ['Greek', 'Οδός Ερμού', 'Οδός Αθηνάς', 'Πλάκα'],
  ['Arabic', 'شارع النيل', 'شارع الهرم', 'الجيزة'],
  ['Chinese', '中山路', '人民路', '东城'],
  ['Devanagari', 'कमल मार्ग', 'कोमल मार्ग', 'पुणे'],
  ['Japanese', 'カキ通り', 'カギ通り', '港区'],
])('streets named in %s load, and are told apart', async (_, first, second, town) => {
  const features = [first, second].map((street, y) => ({
    type: 'Feature',
    properties: { street, city: town, left_from: 1, left_to: 99, right_from: 2, right_to: 98 },
    geometry: { type: 'LineString', coordinates: [at(0, y), at(1, y)] },
  }));
  const { plan } = await openPlan([
    file('roads.geojson', JSON.stringify({ type: 'FeatureCollection', features })),
    file('guide.csv', `street,low,high,community,box\n${first},1,99,${town},7`),
  ]);
  expect(plan.roads.map((road) => [road.name, road.left_community])).toEqual([
    [first, town],
    [second, town],
  ]);
  expect(plan.guide).toMatchObject([{ street: first, community: town }]);
  const found = await engineOn(plan).ask('places.locate', [`51 ${first}`, `51 ${second.toLowerCase()}, ${town}`]);
  expect(found.map(({ status, lat }) => [status, Math.abs(Math.round(lat / at(0, 1)[1]))])).toEqual([
    ['matched', 0],
    ['matched', 1],
  ]);
});
