import { boxesNamed, boxesOf, type PlacedBox } from '../../county/boxes';
import { COUNTY, prevailing, type Setup } from '../../county/cards/responses';
import { findUnit, rosterOf } from '../../county/roster';
import { InputError } from '../../plan/errors';
import { groupBy } from '../../plan/group';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { newRow } from '../../plan/schema';
import type { Plan, TaskForce, Unit } from '../../plan/types';
import { listed } from '../../plan/words';
import { isDue } from './assignment';
import { askedCounts, fallShort, fillTo, orderOn, rosterFunction, type Sending } from './call';
import { replaceSilentUnits } from './no-response';

export type OfferedTaskForce = TaskForce & { from: Setup['from'] };

/** One of each name: the box's own, else the county's, else the template's. */
export function taskForcesFor(plan: Plan, box: PlacedBox | null): OfferedTaskForce[] {
  const servesBox = (row: TaskForce): boolean =>
    row.box.some((name) => name !== COUNTY && box !== null && boxesNamed(boxesOf(plan), name).includes(box));
  const sources: [Setup['from'], readonly TaskForce[]][] = [
    ['box', plan['task-forces'].filter(servesBox)],
    ['county', plan['task-forces'].filter((row) => row.box.includes(COUNTY))],
    ['template', policyOf(plan).taskForces.map((one) => newRow('task-forces', one))],
  ];
  const all = sources.flatMap(([from, rows]) => rows.map((row) => ({ ...row, from })));
  return [...groupBy(all, (row) => looseKey(row.name)).values()].map((namesakes) =>
    prevailing(namesakes.filter(({ from }) => from === namesakes[0].from)),
  );
}

const findTaskForce = ({ call }: Sending, name: string): OfferedTaskForce | undefined =>
  taskForcesFor(call.plan, call.box).find((one) => looseKey(one.name) === looseKey(name));

/** Fixed units and companies come as they are, and are not replaced. */
function callFixedList(sending: Sending, force: TaskForce, asked: Map<string, number>): [fn: string, why: string][] {
  const { call, assignment, notes } = sending;
  const roster = rosterOf(call.plan);
  const precedence = [...asked.keys(), ...roster.functions];
  const functionOf = (unit: Unit): string => precedence.find((fn) => unit.function.includes(fn)) ?? unit.function[0];
  const ofStation = (station: string): Unit | undefined => {
    const housed = roster.units
      .filter((unit) => assignment.stationOf(unit) === station)
      .sort((a, b) => precedence.indexOf(functionOf(a)) - precedence.indexOf(functionOf(b)));
    return housed.find((unit) => !assignment.ownObstacle(unit)) ?? housed[0];
  };
  const absent: [string, string][] = [];
  const callOne = (name: string, unit: Unit | undefined, why: string): void => {
    if (!unit) return void notes.push(`${force.name} lists ${name}, for which the roster has no unit.`);
    const obstacle = assignment.callByName(unit, functionOf(unit), force.name, why);
    if (obstacle) absent.push([functionOf(unit), `${obstacle}, and ${force.name} is a fixed list.`]);
  };
  for (const name of force.units) callOne(name, findUnit(roster, name), `On the list of ${force.name}`);
  for (const id of force.stations)
    callOne(`station ${id}`, ofStation(id), `Its company is on the list of ${force.name}`);
  return absent;
}

function sendTaskForce(sending: Sending, force: OfferedTaskForce, broughtBy = ''): void {
  const { call, assignment, waves, notes } = sending;
  if (waves.some(({ alarm }) => alarm === force.name)) return;
  waves.push({ alarm: force.name, label: broughtBy ? `${force.name}, with ${broughtBy}` : force.name, note: '' });
  if (force.from === 'template')
    notes.push(`The plan has no ${force.name} here, so Boxcard's starting point is assumed.`);

  const asked = askedCounts(call.plan, force.counts);
  const own = (fn: string): typeof assignment.places =>
    assignment.places.filter((place) => place.alarm === force.name && place.function === fn);
  const totals = [...asked].map(([fn, count]) => [fn, assignment.count(fn) - own(fn).length + count] as const);
  const absent = callFixedList(sending, force, asked);
  for (const [fn, total] of totals) fillTo(assignment, orderOn(sending, force.run_card, fn), fn, force.name, total);
  replaceSilentUnits(sending);
  for (const [fn, why] of absent) if (!asked.has(fn)) fallShort(sending, fn, 1, why);
  for (const [fn, count] of asked) {
    const filled = own(fn).filter((place) => isDue(place) || place.state === 'excused');
    fallShort(sending, fn, count - filled.length, own(fn).find(({ state }) => state === 'empty')?.why);
  }
  for (const name of force.brings) bring(sending, name, force.name, force.name);
  callEscorts(sending, force.name);
}

/** `name` is a task force, or else a function, of which the nearest free unit comes. */
function bring(sending: Sending, name: string, by: string, alarm: string): void {
  const { call, assignment } = sending;
  const force = findTaskForce(sending, name);
  if (force) return sendTaskForce(sending, force, by);
  const fn = rosterFunction(call.plan, name);
  const why = `The nearest free ${fn}, which comes with ${by}`;
  if (assignment.places.some((place) => place.why === why)) return;
  const place = assignment.callNext(call.order(null, fn), fn, alarm);
  if (place) place.why = why;
  else fallShort(sending, fn, 1, `${by} brings ${name}, and none is free.`);
  replaceSilentUnits(sending);
}

/** What the policy sends along with the units, or the task force, that one wave has brought. */
export function callEscorts(sending: Sending, alarm: string): void {
  for (const { resource, brings } of policyOf(sending.call.plan).escorts) {
    const isIt = (name: string): boolean => looseKey(name) === looseKey(resource);
    const place = sending.assignment.places.find(
      (one) =>
        one.alarm === alarm && isDue(one) && one.state !== 'earlier' && (isIt(one.function) || isIt(one.unit.unit)),
    );
    if (isIt(alarm) || place) bring(sending, brings, place?.unit.unit ?? alarm, alarm);
  }
}

export function callTaskForces(sending: Sending): void {
  const { plan, box, taskForces = [] } = sending.call;
  for (const name of taskForces) {
    const force = findTaskForce(sending, name);
    if (!force) {
      const names = taskForcesFor(plan, box).map((one) => one.name);
      const where = box ? `Box ${box.id}` : 'This place';
      throw new InputError(`${where} has no task force "${name}". It has ${listed(names, 8) || 'none'}.`);
    }
    sendTaskForce(sending, force);
  }
}
