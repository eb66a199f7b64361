import { describe, expect, it } from 'vitest';
import { newRow } from '../../../src/plan/schema';
import { ask, EAST, FIRE, response, sending, units, WEST } from './town';

const TABLES = {
  units: units('Engine 1', 'Engine 2', 'Engine 3', 'Engine 2-2', 'Truck 1'),
  responses: [response('*', FIRE, { Engine: 1, Truck: 1 }), response('*', FIRE, { Engine: 2 }, { alarm: '2' })],
  'task-forces': [newRow('task-forces', { box: ['*'], name: 'Relay', counts: { Engine: 1 } })],
};
const added = ({ units }) => units.filter(({ why }) => why !== 'Already on the incident').map(({ unit }) => unit);

describe('an incident that is already working', () => {
  // Its truck has been released.
  const working = { struck: '1', assigned: [{ unit: 'Engine 1' }] };

  it('does not get a released unit back with its next alarm', async () => {
    const result = await ask(TABLES, { ...working, alarm: '2' });
    expect([added(result), result.shortfalls]).toEqual([['Engine 3'], []]);
  });

  it('gets only the task force that it asks for', async () => {
    expect(added(await ask(TABLES, { ...working, taskForces: ['Relay'] }))).toEqual(['Engine 3']);
  });

  it('gets its whole second alarm on top of a task force', async () => {
    const assigned = [...working.assigned, { unit: 'Engine 3', alarm: 'Relay' }];
    expect(added(await ask(TABLES, { ...working, assigned, alarm: '2' }))).toEqual(['Engine 2']);
  });
});

it('gives one reason for units that gave way alike, and warns of a second call to one address', async () => {
  const at = (address) =>
    ask(sending({ Engine: 1 }), { openIncidents: [{ address, units: ['Engine 1', 'Engine 3'] }] });
  const [same, other] = [await at(WEST), await at(EAST)];
  expect(same.units[0].why).toBe('3rd by road miles; Engine 1 and Engine 3 are busy at 149 Birch St');
  expect(same.warnings.join()).toContain('open at this address already');
  expect(other.warnings.join()).not.toContain('open at this address already');
});

it('reads a corner’s streets once', async () => {
  const { announcement } = await ask(sending({ Engine: 1 }), { address: 'Birch St & Second Ave' });
  expect(announcement.match(/Second Ave/g)).toHaveLength(1);
});
