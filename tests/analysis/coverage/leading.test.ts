import { describe, expect, it } from 'vitest';
import { comparePlans, leadingComparison } from '../../../src/analysis/compare/compare-plans';
import { comparisonSentences } from '../../../src/analysis/compare/words';
import { verdictWords } from '../../../src/analysis/coverage/words';
import { zoneColumns } from '../../../src/analysis/zones/words';
import { newRow } from '../../../src/plan/schema';
import { coverageReport } from '../../../src/reports/coverage/report';
import { engineOn } from '../../support/engine';
import { gridTown, lonLat, rectangle } from '../../support/grid-town';
import { fourHouses } from './town';

const call = (x, y) => newRow('calls', lonLat(x, y));
const block = (population, corners) =>
  newRow('population', { population, ...lonLat(corners[0], corners[1]), area: rectangle(...corners) });
const calls = [call(0.5, 1.01), call(2.3, 1.01), call(2.4, 1.01)];
/** Sixty people along Birch St, from 2.2 to 2.8. */
const population = [block(60, [2.2, 0.9, 2.8, 1.1])];

describe.each([
  ['address points', fourHouses({ population, calls }), 'addresses', 'calls', 'Addresses'],
  ['population', gridTown({ population, calls }), 'population', 'population', 'Residents'],
  [
    'calls, and blocks where nobody lives',
    gridTown({ calls, population: [block(0, [0, 0, 1, 1])] }),
    'calls',
    'calls',
    'Calls',
  ],
  ['only ranges', gridTown(), 'road-miles', 'road-miles', 'Road miles'],
])('a plan with %s', (_, plan, weighing, loadWeighing, column) => {
  it(`leads with ${weighing}`, async () => {
    const engine = engineOn(plan);
    expect(await engine.ask('plan.overview')).toMatchObject({ weighing, loadWeighing });
    expect((await engine.ask('redraw.firstDueMisfits')).basis).toBe(weighing);
    expect((await engine.ask('proposals.consequences')).basis).toBe(weighing);
    expect(zoneColumns(await engine.ask('zones.present'))[0].label).toBe(column);
    const report = coverageReport(await engine.database(), plan, { standards: ['iso-engine'] }, plan);
    expect(JSON.stringify(report.content)).not.toMatch(/estimated addresses|upper bound/i);
  });
});

it('keeps the estimate as the command’s default, and calls it an upper bound', async () => {
  const verdict = await engineOn(gridTown({ population })).ask('coverage.verdict', { goal: 'iso-engine' });
  expect(verdict.basis).toBe('estimated-addresses');
  expect(verdictWords(verdict)).toMatch(/^Up to [\d,]+ estimated addresses are over/);
  expect(verdict.notes.join(' ')).toContain('upper bound');
});

describe('a border that moves a half mile east', () => {
  const moved = (plan) => ({
    ...plan,
    boxes: plan.boxes.map((one, i) => ({
      ...one,
      area: i === 0 ? rectangle(-0.5, -0.5, 2.5, 2.5) : rectangle(2.5, -0.5, 4.5, 2.5),
    })),
  });
  const compared = (tables) => leadingComparison(gridTown(tables), moved(gridTown(tables)));

  it('moves half a mile of three streets, and one side of Third Ave’s two miles', () => {
    const { basis, addressesMoved } = compared({});
    expect(basis).toBe('road-miles');
    // Each street is counted in stretches of 0.04 miles, so each can be out by half of that.
    expect(Math.abs(addressesMoved - 2.5)).toBeLessThan(0.061);
    expect(comparePlans(gridTown(), moved(gridTown())).basis).toBe('estimated-addresses');
  });

  it('moves the two calls, or half of the sixty residents', () => {
    expect(comparePlans(gridTown({ calls }), moved(gridTown({ calls })), 'Engine', 'calls').addressesMoved).toBe(2);
    const residents = comparePlans(gridTown({ population }), moved(gridTown({ population })), 'Engine', 'population');
    expect(residents.total).toBe(60);
    expect(Math.abs(residents.addressesMoved - 30)).toBeLessThanOrEqual(4);
  });

  it('is told in calls when they show each kind of change', () => {
    expect(comparisonSentences(compared({ calls: [...calls, call(2.3, 0.01), call(2.3, 2.01)] }))[0]).toBe(
      '4 past calls change box.',
    );
  });

  it('is told in road miles when no call was there', () => {
    const { basis, notes } = compared({ calls: [call(0.5, 1.01)] });
    expect([basis, notes.at(-1)]).toEqual(['road-miles', 'Some of the roads that this affects have no past calls.']);
  });
});
