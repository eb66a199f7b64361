import type { UnitStatus } from '../../../analysis/dispatch/types';
import { unitsOn } from './actions';
import type { Board, Incident, UnitState } from './board';

export const namesIn = (board: Board, ...states: UnitState['state'][]): string[] =>
  board.units.filter(({ state }) => states.includes(state)).map(({ unit }) => unit);

export const movesOf = (board: Board): { unit: string; to: string }[] =>
  board.units.flatMap((state) => (state.state === 'transferred' ? { unit: state.unit, to: state.to } : []));

export const lockedUnits = (board: Board): string[] => namesIn(board, 'standing-by', 'available-on-incident');

const FEW_UNITS = 2;

/** A feed brings every ambulance run too, and those must not push the moves out of sight. */
export const isSmallCall = (board: Board, { call, alarm, id }: Incident): boolean =>
  call !== undefined && alarm === '1' && unitsOn(board, id).length <= FEW_UNITS;

/** The board as a dispatch sees it. A unit that is available on its incident can be sent to another. */
export function dispatchStatus(board: Board, exceptIncident?: number): UnitStatus {
  return {
    openIncidents: board.incidents
      .filter(({ id }) => id !== exceptIncident)
      .map(({ id, address, type, alarm, ops }) => {
        const units = unitsOn(board, id).flatMap(({ state, unit }) => (state === 'committed' ? unit : []));
        return { address, type, alarm, ops, units };
      }),
    busy: namesIn(board, 'busy'),
    outOfService: namesIn(board, 'out-of-service'),
    moved: movesOf(board),
    locked: lockedUnits(board),
  };
}
