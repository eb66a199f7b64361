import { readType } from '../../county/cards/incident-types';
import { findSetup } from '../../county/cards/responses';
import { requireUnit, rosterOf } from '../../county/roster';
import type { Database } from '../../db/database';
import { periodAt } from '../../plan/alarms';
import { InputError } from '../../plan/errors';
import { policyOf, typeOf } from '../../plan/policy';
import type { Plan, Unit } from '../../plan/types';
import { isDue } from './assignment';
import { availabilityOf } from './availability';
import { askedCounts, type CallForUnits, type Sending } from './call';
import { wholeCards, withMoves } from './due-order';
import { assignTalkgroups } from './radio';
import { inSameArea, sceneAt, type Incident, type RunningIncident, type Scene } from './scene';
import { send } from './send';
import type { DispatchQuestion } from './types';

export const unitsSent = ({ assignment }: Sending): Unit[] =>
  assignment.places.filter((place) => isDue(place) && place.state !== 'waiting').map(({ unit }) => unit);

/** The call that a question makes at a scene while other incidents hold their units. */
export function callFor(
  db: Database,
  plan: Plan,
  question: DispatchQuestion,
  scene: Scene,
  open: readonly Incident[],
): CallForUnits {
  const period = periodAt(question.minuteOfDay);
  const committed = new Map(
    open.flatMap(({ units, location }) => units.map((unit) => [unit, location.label ?? location.address] as const)),
  );
  const availability = availabilityOf(plan, period, question, committed);
  const measure = scene.box?.measure ?? scene.spot;
  const { type, alarm } = readType(plan, question.type, question.alarm);
  const likely = findSetup(plan, scene.box, type.type).rows.flatMap((row) => [...askedCounts(plan, row.counts).keys()]);
  const order = wholeCards(db, plan, measure, [...new Set(likely)]);
  return {
    ...question,
    type,
    alarm,
    plan,
    box: scene.box,
    period,
    availability,
    order: withMoves(plan, measure, availability, order),
    failing: new Set(question.failedToRespond?.map((name) => requireUnit(rosterOf(plan), name))),
    secondCall: open.some((other) => inSameArea(other, scene)),
  };
}

/** The other open incidents, each with its units and ops talkgroup. One that lists no units is dispatched here. */
export function runningIncidents(db: Database, plan: Plan, question: DispatchQuestion): RunningIncident[] {
  const { openIncidents = [], minuteOfDay, storm, busy, outOfService, moved, replacements } = question;
  const policy = policyOf(plan);
  const running = openIncidents.map(
    ({ address, units, type = policy.usualType, alarm, ops = null }): RunningIncident => ({
      ...sceneAt(plan, address),
      // One that has its units goes on holding them, even if its type has since left the policy.
      ...(units ? { type: typeOf(policy, type), alarm: alarm ?? '1' } : readType(plan, type, alarm)),
      units: (units ?? []).map((name) => requireUnit(rosterOf(plan), name)),
      ops,
    }),
  );
  running.forEach((incident, i) => {
    const { address, units, ops } = openIncidents[i];
    const others = running.filter((other, j) => j < i || (j > i && openIncidents[j].units));
    if (!units) {
      const { status, reason } = incident.location;
      if (status !== 'matched') throw new InputError(`The open incident at "${address}" cannot be placed. ${reason}`);
      const own = { address, type: incident.type.type, alarm: incident.alarm, minuteOfDay, storm };
      const call = callFor(db, plan, { ...own, busy, outOfService, moved, replacements }, incident, others);
      incident.units = unitsSent(send(call));
    }
    if (ops === undefined) incident.ops = assignTalkgroups(db, plan, incident, running).ops;
  });
  return running;
}
