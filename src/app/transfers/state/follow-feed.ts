import { ALARM_LABELS } from '../../../analysis/dispatch/words';
import type { FeedIncident } from '../../../intake/feed/incidents';
import type { FeedStatus, FeedUnit } from '../../../intake/feed/status';
import { groupBy } from '../../../plan/group';
import { listed } from '../../../plan/words';
import { stateText, withUnits, type Action } from './actions';
import type { Board, Incident, UnitState } from './board';
import { logged } from './steps';

const isAtHome = ({ word, status, call, station, home }: FeedUnit): boolean =>
  word === null || (status === 'available' && call === null && station === home);

/** A free unit's word is left out: going from "on radio" to "in quarters" must not undo an accepted move. */
const saidOfUnit = (one: FeedUnit): string =>
  isAtHome(one) ? '' : JSON.stringify([one.status, one.station, one.call, one.status === 'available' || one.word]);

const saidOfCall = ({ address, label, type, assumed }: FeedIncident): string =>
  JSON.stringify([address, label, type, assumed]);

function stateOf(board: Board, one: FeedUnit, now: number): UnitState | null {
  const { unit, status, station, home, call } = one;
  const incident = call === null ? undefined : board.incidents.find((open) => open.call === call)?.id;
  const old = board.units.find((state) => state.unit === unit);
  if (isAtHome(one)) return null;
  if (incident !== undefined) {
    // It keeps the place that the card gave it, if the supervisor struck the alarm first.
    const place = old && 'incident' in old && old.incident === incident ? old : {};
    return { ...place, state: status === 'busy' ? 'committed' : 'available-on-incident', unit, incident };
  }
  if (status !== 'available') return { state: status, unit };
  if (station === home) return null;
  return old?.state === 'transferred' && old.to === station
    ? old
    : { state: 'transferred', unit, to: station, at: now };
}

/** The board's incident for each of some calls: its own, one entered by hand at the same place, or a new one. */
function incidentsFor(board: Board, calls: readonly FeedIncident[], now: number): Incident[] {
  const everOpen = [board, ...board.steps.map(({ before }) => before)].flatMap(({ incidents }) => incidents);
  let lastId = Math.max(0, ...everOpen.map(({ id }) => id));
  const byHand = new Map(board.incidents.filter((one) => one.call === undefined).map((one) => [one.address, one]));
  return calls.map(({ call, address, label, position, box, type, alarm, assumed, startedAt }): Incident => {
    const open = board.incidents.find((one) => one.call === call) ?? byHand.get(address);
    if (open?.call === undefined) byHand.delete(address);
    const said = { call, address, label, position, box, type, assumed };
    const lastAlarm = board.feed?.calls.find((one) => one.call === call)?.alarm ?? '1';
    if (open) return { ...open, ...said, alarm: alarm === lastAlarm ? open.alarm : alarm };
    const times = { dispatch: Math.min(startedAt ?? now, now), arrival: null, request: null };
    return {
      ...said,
      id: ++lastId,
      alarm,
      times,
      ops: null,
      shortfalls: [],
      warnings: [],
      underControl: false,
      ticked: [],
    };
  });
}

interface News {
  status: FeedStatus;
  incidents: readonly Incident[];
  units: readonly FeedUnit[];
}

function withNews(board: Board, { status, incidents: changed, units }: News, now: number): Board {
  const isOpen = ({ call }: Incident): boolean =>
    call === undefined || status.incidents.some((one) => one.call === call);
  const incidents = [...new Map([...board.incidents, ...changed].map((one) => [one.id, one])).values()].filter(isOpen);
  const next = { ...board, incidents };
  // Units that were put on a call by hand leave with it.
  const left = board.units.filter((state) => 'incident' in state && !incidents.some(({ id }) => id === state.incident));
  const names = new Set([...units, ...left].map(({ unit }) => unit));
  const states = status.units.flatMap((one) => (names.has(one.unit) && stateOf(next, one, now)) || []);
  const home = [...names].filter((name) => !states.some(({ unit }) => unit === name));
  return withUnits(next, now, states, home);
}

function stateWords(board: Board, unit: string): string {
  const state = board.units.find((one) => one.unit === unit);
  return state ? stateText(board, state) : 'available at home';
}

function differences(before: Board, after: Board): string[] {
  const heading = ({ alarm, type, label }: Incident): string => `${ALARM_LABELS[alarm]}, ${type}, ${label}.`;
  const was = new Map(before.incidents.map((one) => [one.id, heading(one)]));
  const names = new Set([...before.units, ...after.units].map(({ unit }) => unit));
  const changed = [...names].filter((unit) => stateWords(before, unit) !== stateWords(after, unit));
  return [
    ...after.incidents.filter((one) => was.get(one.id) !== heading(one)).map(heading),
    ...[...groupBy(changed, (unit) => stateWords(after, unit))].map(
      ([state, units]) => `${listed(units)} ${units.length > 1 ? 'are' : 'is'} ${state}.`,
    ),
    ...before.incidents
      .filter(({ id }) => !after.incidents.some((one) => one.id === id))
      .map(({ label }) => `Closed ${label}.`),
  ];
}

/** The board with whatever the feed says anew. It is the same board when that is nothing. */
export function withFeed(board: Board, status: FeedStatus, now: number): Board {
  const last = board.feed ?? { units: [], calls: [] };
  const feed = {
    units: status.units.map((one) => ({ unit: one.unit, said: saidOfUnit(one) })).filter(({ said }) => said),
    calls: status.incidents.map((one) => ({ call: one.call, said: saidOfCall(one), alarm: one.alarm })),
  };
  if (JSON.stringify(feed) === JSON.stringify(last)) return board;
  const lastSaid = new Map(last.units.map(({ unit, said }) => [unit, said]));
  const units = status.units.filter((one) => saidOfUnit(one) !== (lastSaid.get(one.unit) ?? ''));
  const calls = status.incidents.filter(
    (one) =>
      units.some(({ call }) => call === one.call) ||
      !last.calls.some(({ call, said, alarm }) => call === one.call && said === saidOfCall(one) && alarm === one.alarm),
  );
  const news = { status, units, incidents: incidentsFor(board, calls, now) };
  // An undo takes back what the supervisor did, and must not take back what the CAD has said since.
  const steps = board.steps.map((step) => {
    const { incidents, units, statusAt, releasedAt } = withNews({ ...board, ...step.before }, news, now);
    return { ...step, before: { incidents, units, statusAt, releasedAt } };
  });
  const after = withNews(board, news, now);
  const texts = differences(board, after).map((text) => `CAD: ${text}`);
  return logged({ ...after, feed, steps }, texts, now);
}

/** The units whose state on the board is not the feed's. Moving or holding a free unit is the board's own work. */
export function setByHand(board: Board, status: FeedStatus): FeedUnit[] {
  const kind = (state?: UnitState | null): string =>
    !state || state.state === 'standing-by' ? '' : stateText(board, state);
  const states = new Map(board.units.map((state) => [state.unit, state]));
  return status.units.filter((one) => {
    const [own, said] = [states.get(one.unit), stateOf(board, one, 0)];
    return kind(own) !== kind(said) && !(own?.state === 'transferred' && !said);
  });
}

/** Gives the units that were set by hand back to the feed. */
export const backToFeed =
  (status: FeedStatus): Action =>
  (board, now) => {
    const units = setByHand(board, status);
    const calls = status.incidents.filter((one) => units.some(({ call }) => call === one.call));
    return [
      withNews(board, { status, units, incidents: incidentsFor(board, calls, now) }, now),
      `Set as the CAD says: ${listed(units.map(({ unit }) => unit))}.`,
    ];
  };
