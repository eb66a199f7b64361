import type { Move } from '../../../county/crews';
import { stationLabel } from '../../../plan/station-names';
import { listed } from '../../../plan/words';
import type { Board, Incident, UnitState } from './board';

/** Something that the supervisor does: the board after it, and what the log says of it. */
export type Action = (board: Board, now: number) => [Board, logged: string];

const isAway = ({ state }: UnitState): boolean => ['committed', 'busy', 'out-of-service'].includes(state);

/** Gives some units new states, and sends others home. */
export function withUnits(
  board: Board,
  now: number,
  states: readonly UnitState[],
  home: readonly string[] = [],
): Board {
  const changed = new Map(states.map((state) => [state.unit, state]));
  const cameFree = board.units.some((old) => {
    const state = changed.get(old.unit);
    return isAway(old) && (state ? !isAway(state) : home.includes(old.unit));
  });
  const kept = board.units.filter(({ unit }) => !home.includes(unit));
  // A unit keeps its place in the list, so that nothing jumps under the pointer.
  const units = [...new Map([...kept, ...states].map((state) => [state.unit, state])).values()];
  return { ...board, units, statusAt: now, releasedAt: cameFree ? now : board.releasedAt };
}

export const unitsOn = (board: Board, incident: number): Extract<UnitState, { incident: number }>[] =>
  board.units.flatMap((state) => ('incident' in state && state.incident === incident ? state : []));

const labelOf = (board: Board, id: number): string => board.incidents.find((one) => one.id === id)?.label ?? '';

export function stateText(board: Board, state: UnitState): string {
  if (state.state === 'transferred') return `transferred to ${stationLabel(state.to)}`;
  if (state.state === 'committed') return `committed to ${labelOf(board, state.incident)}`;
  if (state.state === 'available-on-incident') return `available on the incident at ${labelOf(board, state.incident)}`;
  return { busy: 'busy', 'out-of-service': 'out of service', 'standing-by': 'standing by in station' }[state.state];
}

export const setState =
  (state: UnitState): Action =>
  (board, now) => [withUnits(board, now, [state]), `${state.unit} is ${stateText(board, state)}.`];

export const release =
  (...units: string[]): Action =>
  (board, now) => [
    withUnits(board, now, [], units),
    `${listed(units)} ${units.length > 1 ? 'are' : 'is'} available at home.`,
  ];

export const transfer =
  (moves: readonly Move[], why = 'Transferred'): Action =>
  (board, now) => [
    withUnits(
      board,
      now,
      moves.map(({ unit, to }) => ({ state: 'transferred', unit, to, at: now })),
    ),
    `${why}: ${listed(moves.map(({ unit, to }) => `${unit} to ${stationLabel(to)}`))}.`,
  ];

/** Opens an incident, raises its alarm or adds a task force, with the units that are sent. */
export const dispatchTo =
  (incident: Incident, due: readonly { unit: string; function: string; alarm: string }[], alarmLabel: string): Action =>
  (board, now) => {
    const incidents = [...new Map([...board.incidents, incident].map((one) => [one.id, one])).values()];
    const already = new Set(unitsOn(board, incident.id).map(({ unit }) => unit));
    const sent = due
      .filter(({ unit }) => !already.has(unit))
      .map(({ unit, function: fn, alarm }): UnitState => ({
        state: 'committed',
        unit,
        incident: incident.id,
        function: fn,
        alarm,
      }));
    const names = listed(sent.map(({ unit }) => unit)) || 'no more units';
    return [
      withUnits({ ...board, incidents }, now, sent),
      `${alarmLabel}, ${incident.type}, ${incident.label}: ${names}.`,
    ];
  };

export const updateIncident =
  (id: number, values: Partial<Incident>, what: string): Action =>
  (board) => [
    { ...board, incidents: board.incidents.map((one) => (one.id === id ? { ...one, ...values } : one)) },
    `${labelOf(board, id)}: ${what}.`,
  ];

export const closeIncident =
  (id: number): Action =>
  (board, now) => {
    const freed = unitsOn(board, id).map(({ unit }) => unit);
    const incidents = board.incidents.filter((one) => one.id !== id);
    return [
      { ...withUnits(board, now, [], freed), incidents },
      `Closed ${labelOf(board, id)}. Released: ${listed(freed) || 'no units'}.`,
    ];
  };

/**
 * Makes a list the whole of one incident's units, or with no incident the whole of the busy units. Those that it
 * leaves out are released.
 */
export const setAll =
  (units: readonly string[], incident: number | null): Action =>
  (board, now) => {
    const before =
      incident === null
        ? board.units.filter(({ state }) => state === 'committed' || state === 'busy')
        : unitsOn(board, incident);
    const had = new Set(
      board.units
        .filter((state) => (incident === null ? isAway(state) : before.includes(state)))
        .map(({ unit }) => unit),
    );
    const added = units.filter((unit) => !had.has(unit));
    const freed = before.map(({ unit }) => unit).filter((unit) => !units.includes(unit));
    const states = added.map((unit): UnitState =>
      incident === null ? { state: 'busy', unit } : { state: 'committed', unit, incident },
    );
    const list = incident === null ? 'all busy units' : labelOf(board, incident);
    return [
      withUnits(board, now, states, freed),
      `Pasted list for ${list}. Added: ${listed(added) || 'none'}. Released: ${listed(freed) || 'none'}.`,
    ];
  };

export const clearBoard: Action = (board, now) => [
  { ...board, incidents: [], units: [], statusAt: now, releasedAt: null },
  'Cleared the board. Every unit is available at home.',
];
