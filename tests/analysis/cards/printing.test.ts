import { describe, expect, it } from 'vitest';
import { newRow } from '../../../src/plan/schema';
import { boxCardsContent } from '../../../src/reports/cards/box-cards';
import { engineOn } from '../../support/engine';
import { box, gridTown, unit } from '../../support/grid-town';
import { town } from './card-town';
import { HOUSE, list, response } from './town';

describe('cards for CAD and for the binder', { timeout: 120_000 }, () => {
  const plan = gridTown({
    units: [...town.units, unit('Engine 1-2', { staffed: 'day' })],
    boxes: [box('W', [-0.5, -0.5, 2, 2.5], { agency: 'A', effective: '2027-03-01' }), town.boxes[1]],
    'run-cards': list('Fire', 'Engine', ['Engine 2']),
    responses: [
      response('W', HOUSE, { Engine: 1 }, { run_card: 'Fire' }),
      response('W', HOUSE, { Engine: 3 }, { run_card: 'Fire', alarm: '2' }),
    ],
    transfers: [
      newRow('transfers', { box: ['W'], alarm: '2', station: '1', function: 'Truck', rank: 1, unit: 'Truck 77' }),
    ],
  });

  it('are wide by unit, with every card that a box uses', async () => {
    const { columns, rows } = await engineOn(plan).ask('cards.cadCards', {
      box: 'W',
      function: 'Engine',
      layout: 'wide',
      by: 'unit',
      depth: 3,
    });
    expect([columns, ...rows]).toEqual([
      ['box', 'agency', 'run_card', '1st Engine', '2nd Engine', '3rd Engine'],
      ['W', 'A', '', 'Engine 1', 'Engine 1-2', 'Engine 3'],
      ['W', 'A', 'Fire', 'Engine 2', 'Engine 1', 'Engine 1-2'],
    ]);
  });

  it('are long by station, with each station once', async () => {
    const { rows } = await engineOn(plan).ask('cards.cadCards', {
      box: 'W',
      card: 'Fire',
      function: 'Engine',
      layout: 'long',
      by: 'station',
    });
    expect(rows.map((row) => row.slice(4))).toEqual([
      [1, '2', 4.25, 'listed'],
      [2, '1', 0.75, 'mileage'],
      [3, '3', 2.25, 'mileage'],
    ]);
  });

  it('print the area, units by alarm and by day or night, transfers, date and a line to sign', async () => {
    const db = await engineOn(plan).database();
    const [west, east] = boxCardsContent(db, plan, ['W', 'E'], [HOUSE]).map((card) =>
      JSON.stringify(card, (key, value) => (key === 'svg' ? 'MAP' : value))
        .match(/(?<=[:[,]")[^"]*(?="[,\]}])/g)
        .join('|'),
    );
    expect(west).toMatch(/Box W.*7\.5\d square miles in Grid.*March 1, 2027.*MAP/);
    expect(west).toMatch(
      /First alarm\|Engine 2\|.*Second alarm\|Engine 1\|.*Engine 1-2\|[^E]* day\|Engine 3\|[^E]* night/,
    );
    expect(west).toMatch(/Transfers.*Second alarm.*Station 1.*Truck 77.*signature/);
    expect(east).not.toMatch(/Transfers|Effective/);
  });
});
