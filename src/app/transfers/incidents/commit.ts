import type { Dispatch } from '../../../analysis/dispatch/types';
import { ALARM_LABELS, lackingText, shortfallText } from '../../../analysis/dispatch/words';
import type { ArgumentsOf } from '../../../engine/engine';
import { isUpTo } from '../../../plan/alarms';
import { InputError } from '../../../plan/errors';
import type { Alarm } from '../../../plan/types';
import { ask } from '../../state/engine';
import { dispatchTo, transfer, unitsOn, type Action } from '../state/actions';
import type { Board, Incident } from '../state/board';
import { boardTime, minuteOfDayAt } from '../state/clock';
import { dispatchStatus } from '../state/status';

function incidentOf(board: Board, sent: Dispatch, earlier?: Incident): Incident {
  const { query, address, label, lon, lat } = sent.location;
  const opened = earlier ?? {
    id: Math.max(0, ...board.incidents.map(({ id }) => id)) + 1,
    address: query ?? address,
    label: label ?? address,
    position: lon === null || lat === null ? null : ([lon, lat] as [number, number]),
    box: sent.box,
    type: sent.type,
    ops: null,
    times: { dispatch: boardTime(), arrival: null, request: null },
    underControl: false,
    ticked: [],
    assumed: sent.location.notes,
  };
  // A task force leaves the alarm as it is, and so what the alarm lacked.
  const kept = earlier?.alarm === sent.alarm ? earlier : { shortfalls: [], warnings: [] };
  return {
    ...opened,
    alarm: sent.alarm,
    ops: opened.ops ?? sent.talkgroup.ops,
    shortfalls: [...kept.shortfalls, ...sent.shortfalls.filter(({ onRoster }) => onRoster).map(shortfallText)],
    warnings: [...new Set([...kept.warnings, lackingText(sent.shortfalls), ...sent.warnings])].filter(Boolean),
  };
}

/** A new incident, or the open one with `id` at a higher alarm or with a task force. */
interface Commitment {
  address: string;
  type: string;
  alarm?: Alarm;
  id?: number;
  taskForce?: string;
}

function isDone(board: Board, incident: Incident, { alarm = '1', taskForce }: Commitment): boolean {
  if (!taskForce) return isUpTo(alarm, incident.alarm);
  return unitsOn(board, incident.id).some((state) => state.alarm === taskForce);
}

interface Store {
  readonly board: Board;
  act(...actions: Action[]): void;
}

/** Commits the units that are due, and makes the card's transfers. Nothing is committed when the address does not match. */
export async function commit(
  store: Store,
  call: Commitment,
  dispatch = (...args: ArgumentsOf<'dispatch.preview'>): Promise<Dispatch> => ask('dispatch.preview', ...args),
): Promise<Dispatch | null> {
  const { board } = store;
  const { address, type, id, taskForce } = call;
  const earlier = board.incidents.find((one) => one.id === id);
  if (id !== undefined && (!earlier || isDone(board, earlier, call))) return null;
  const sent = await dispatch({
    ...dispatchStatus(board, id),
    address,
    type,
    alarm: call.alarm ?? earlier?.alarm,
    struck: earlier?.alarm,
    taskForces: taskForce ? [taskForce] : [],
    minuteOfDay: minuteOfDayAt(boardTime()),
    assigned: earlier && unitsOn(board, earlier.id),
  });
  if (sent.location.status !== 'matched') {
    if (!earlier) return sent;
    throw new InputError(`The plan no longer finds ${earlier.label}. Add its units by hand, in its details.`);
  }
  // Something else may have taken one of these units while the engine was answering.
  if (store.board !== board) return commit(store, call, dispatch);
  store.act(
    dispatchTo(incidentOf(board, sent, earlier), sent.units, taskForce ?? ALARM_LABELS[sent.alarm]),
    ...(sent.transfers.length > 0 ? [transfer(sent.transfers, 'Transferred by the card')] : []),
  );
  return sent;
}
