import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { matchAddress } from '../../../src/address/match';
import { runCards } from '../../../src/analysis/cards/run-cards';
import { comparePlans } from '../../../src/analysis/compare/compare-plans';
import { comparisonSentences } from '../../../src/analysis/compare/words';
import { addressIndexOf } from '../../../src/county/address-index';
import { boxesOf } from '../../../src/county/boxes';
import { boxOfPlace } from '../../../src/county/locate/box-of-place';
import { drivesTo } from '../../../src/county/miles/drives';
import { networkOf } from '../../../src/county/network';
import { boxTalkgroups } from '../../../src/county/talkgroups';
import { applyEdits } from '../../../src/plan/edits';
import { newRow } from '../../../src/plan/schema';
import { add, addressedTown, borderAt, remove, strip, update } from '../../support/addressed-town';
import { engineOn } from '../../support/engine';
import { at, box, gridTown, lonLat, rectangle, road, station, unit } from '../../support/grid-town';

const town = addressedTown();
const after = (edits, plan = town, fn = undefined) => comparePlans(plan, applyEdits(plan, edits), fn);

describe('worked by hand', () => {
  it('follows a border: six addresses go from Engine 2 to Engine 1', () => {
    const changes = after(borderAt(3));
    expect(changes).toMatchObject({ total: 24, addressesMoved: 6, agencyChanged: 6, talkgroupChanged: 6 });
    expect(changes.boxes).toMatchObject([
      { box: 'E', kind: 'redrawn', gained: 0, lost: 6 },
      { box: 'W', kind: 'redrawn', gained: 6, lost: 0 },
    ]);
    // At 2.25 and 2.75 east, Engine 2 drives 1.75 and 1.25 on Ash St, and a mile more for each street north.
    // Engine 1 drives 2.25 and 2.75 on Birch St, and a mile more to either of the others.
    expect(changes.firstDue.closer).toEqual({ amount: 2, averageMiles: 0.5, mostMiles: 0.5 });
    expect(changes.firstDue.farther).toEqual({ amount: 4, averageMiles: 1.25, mostMiles: 2.5 });
    // E's centre moves from 3.25 to 3.75 east, where the engines come in the same order. W's order holds too.
    expect(changes.cards).toEqual([]);
    expect(comparisonSentences(changes)).toContain(
      '4 addresses get a farther first-due engine, by 1.25 miles on average and 2.50 at most.',
    );
  });

  it('follows a closed station: the next engine takes its box, and both cards change', () => {
    const changes = after([remove('stations', 1), remove('units', 2, 3)]);
    expect(changes.addressesMoved).toBe(0);
    expect(new Set(changes.firstDue.shifts.map((one) => `${one.fromUnit} ${one.toUnit}`))).toEqual(
      new Set(['Engine 2 Engine 3']),
    );
    expect(changes.cards.find((card) => card.box === 'E').changes).toEqual([
      { function: 'Engine', rank: 1, before: 'Engine 2', after: 'Engine 3' },
      { function: 'Tanker', rank: 1, before: 'Tanker 2', after: '' },
    ]);
    expect(changes.places.stations).toEqual([{ station: '2', before: at(4, 0), after: null }]);
  });

  it('follows the tanker when a road is closed to tankers alone, and says who is cut off', () => {
    const changes = after([update('roads', 7, { closed_to: ['Tanker'] })]);
    // Birch St's last block holds two addresses. E's centre is on it too, but E's other ten keep their tanker.
    expect(changes.firstDue).toMatchObject({ function: 'Tanker', cutOff: 2 });
    expect(changes.differences).toEqual([{ table: 'roads', title: 'Birch St', change: 'closed to Tanker' }]);
    expect(after([update('roads', 7, { closed_to: ['Tanker'] })], town, 'engine').firstDue.shifts).toEqual([]);
  });

  it('moves one address into a new special box', () => {
    const school = newRow('special-boxes', { box: 'S', agency: 'A', address: '125 Ash St' });
    expect(after([add('special-boxes', school)])).toMatchObject({ addressesMoved: 1, agencyChanged: 0 });
  });

  it('counts the ranges without address points, each side of a road in its own box', () => {
    // Third Ave's east side, and the third block of three streets, and Fourth Ave's west side: 50 numbers to a side.
    const changes = after(borderAt(3), gridTown());
    expect(changes).toMatchObject({ basis: 'estimated-addresses', addressesMoved: 10 * 50 });
  });

  it('counts road miles without ranges', () => {
    const bare = gridTown({ roads: town.roads.map(({ name, line }) => newRow('roads', { name, line })) });
    expect(after(borderAt(3), bare)).toMatchObject({ basis: 'road-miles', addressesMoved: 5 });
  });

  it('warns of addresses left in no box', () => {
    expect(after([strip(0, -0.5, 1)]).notes).toContain('Newly in no box polygon: 6 addresses. Check the borders.');
  });

  it('sees no change in a border that only starts elsewhere, or has more corners along it', () => {
    const [a, b, c, d] = rectangle(-0.5, -0.5, 2, 2.5)[0][0];
    expect(after([update('boxes', 0, { area: [[[c, at(2, 1), b, a, d, c]]] })]).boxes).toEqual([]);
    expect(comparisonSentences(comparePlans(town, structuredClone(town)))).toEqual(['Nothing differs.']);
  });
});

/** Asks about every address one by one, with cards from SQL, on a copy that no cache has seen. */
function bruteForce(db, original, fn) {
  const plan = structuredClone(original);
  const { lines } = runCards(db, plan, {});
  const homes = plan.addresses.map(({ number, street, lon, lat }) => {
    const id = boxOfPlace(plan, matchAddress(addressIndexOf(plan), `${number} ${street}, Grid`).places[0]).box ?? '';
    const placed = boxesOf(plan).byId.get(id);
    const due = lines.find((line) => line.box === id && line.function === fn);
    const miles = due ? drivesTo(plan, networkOf(plan).attach([lon, lat]))(due.station, fn).miles : null;
    const talkgroup = placed ? boxTalkgroups(db, plan)[placed.key].talkgroup : '';
    return { box: id, agency: placed?.agency ?? '', talkgroup, miles };
  });
  const order = (id, name) => lines.filter((line) => line.box === id && line.function === name).map(({ unit }) => unit);
  return { homes, order, boxes: boxesOf(plan).all.map(({ id }) => id) };
}

function randomEdits(plan, [kind, n, x, y]) {
  const pick = (role) => n % plan[role].length;
  const fresh = `${plan.stations.length}${n}${x}`;
  const spot = lonLat(x / 10, y / 10);
  return [
    () => borderAt(0.1 + x / 10.5),
    () => [strip(n % 2, x / 20 - 0.4, x / 20 + 2.1)],
    () => [update('boxes', pick('boxes'), { agency: ['A', 'B', ''][x % 3], talkgroup: ['', 'Bravo'][y % 2] })],
    () => [add('boxes', box(`N${plan.boxes.length}`, [x / 10 + 0.03, -0.5, x / 10 + 0.53, 2.5]))],
    () => [update('stations', pick('stations'), spot)],
    () => [add('stations', station(fresh, x / 10, y / 10)), add('units', unit(`Engine ${fresh}`))],
    () => [update('units', pick('units'), { station: plan.stations[x % plan.stations.length].station })],
    () => [update('roads', pick('roads'), { closed_to: [['*'], ['Tanker'], ['Engine'], []][x % 4] })],
    () => [
      add(
        'roads',
        road('New Rd', [
          [x % 4, y % 2],
          [(x % 4) + 0.25, (y % 2) + 0.012],
          [(x % 4) + 1, (y % 2) + 1],
        ]),
      ),
    ],
    () => [update('roads', pick('roads'), { oneway: 'FT' })],
    () => [remove('roads', pick('roads'))],
    () => [
      add('special-boxes', newRow('special-boxes', { box: `S${fresh}`, address: `${125 + 50 * (x % 8)} Birch St` })),
    ],
    () => [
      add('guide', newRow('guide', { street: 'Birch St', low: 100, high: 100 + 10 * x, community: 'Grid', box: 'E' })),
    ],
    () => [
      add(
        'run-cards',
        newRow('run-cards', { run_card: 'WE'[n % 2], function: 'Engine', rank: x, unit: `Engine ${1 + (y % 3)}` }),
      ),
    ],
  ][kind]();
}

it('equals a full recomputation after every edit of a long run', async () => {
  const db = await engineOn(town).database();
  const step = fc.tuple(fc.nat(13), fc.nat(100), fc.nat(40), fc.nat(20));
  const runs = fc.array(step, { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(runs, fc.constantFrom('Engine', 'Tanker'), async (steps, fn) => {
    const engine = engineOn(town);
    const seen = [];
    for (const one of steps) {
      engine.apply({ label: 'edit', proposal: 'Trial', edits: randomEdits(engine.plan, one) });
      seen.push([engine.plan, await engine.ask('proposals.consequences', { function: fn })]);
    }
    const was = bruteForce(db, town, fn);
    for (const [plan, live] of seen) {
      const now = bruteForce(db, plan, fn);
      const count = (test) => was.homes.filter((home, i) => test(home, now.homes[i])).length;
      const gain = (a, b) => (a.miles === null || b.miles === null ? 0 : a.miles - b.miles);
      expect(live).toMatchObject({
        addressesMoved: count((a, b) => a.box !== b.box),
        agencyChanged: count((a, b) => a.agency !== b.agency),
        talkgroupChanged: count((a, b) => a.talkgroup !== b.talkgroup),
        firstDue: {
          closer: { amount: count((a, b) => gain(a, b) >= 0.01) },
          farther: { amount: count((a, b) => gain(a, b) <= -0.01) },
          cutOff: count((a, b) => a.miles !== null && b.miles === null),
        },
      });
      const { closer, farther } = live.firstDue;
      const net = was.homes.reduce((sum, home, i) => sum + gain(home, now.homes[i]), 0);
      expect(closer.amount * closer.averageMiles - farther.amount * farther.averageMiles).toBeCloseTo(net, 1);
      const differing = was.boxes.flatMap((id) =>
        live.functions.flatMap((name) => {
          const [a, b] = [was.order(id, name), now.order(id, name)];
          const rank = [...a, ...b].findIndex((_, i) => a[i] !== b[i]);
          return rank < 0 ? [] : `${id} ${name} ${rank + 1} ${b[rank] ?? ''}`;
        }),
      );
      const reported = live.cards.flatMap((card) =>
        card.changes.map((one) => `${card.box} ${one.function} ${one.rank} ${one.after}`),
      );
      expect(reported.sort()).toEqual(differing.sort());
    }
    const [plan, live] = seen.at(-1);
    expect(live).toEqual(comparePlans(structuredClone(town), structuredClone(plan), fn));
  });
  await fc.assert(property, { seed: 6, numRuns: 12 });
}, 300_000);
