import type { Dispatch } from '../../../analysis/dispatch/types';
import { ALARM_LABELS, shortfallText } from '../../../engine/words/dispatch';
import type { Alarm } from '../../../plan/types';
import { ask } from '../../state/engine';
import { dispatchTo, transfer, unitsOn } from '../board/actions';
import type { Board, Incident } from '../board/board';
import { minuteOfDayAt } from '../board/clock';
import { lockedUnits } from '../board/situation.svelte';
import { dispatchStatus, movesOf, namesIn } from '../board/status';
import { store } from '../board/store.svelte';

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
    times: { dispatch: Date.now(), arrival: null, request: null },
    underControl: false,
    ticked: [],
  };
  return {
    ...opened,
    alarm: sent.alarm,
    ops: opened.ops ?? sent.talkgroup.ops,
    shortfalls: sent.shortfalls.map(shortfallText),
  };
}

/**
 * Commits the units on an address's card, and makes the transfers written on it: for a new incident, or for the open
 * one with `id` at a higher alarm. Nothing is committed when the address does not match.
 */
export async function commit(call: {
  address: string;
  type: string;
  alarm?: Alarm;
  id?: number;
}): Promise<Dispatch | null> {
  const { board } = store;
  const earlier = board.incidents.find(({ id }) => id === call.id);
  if (call.id !== undefined && (!earlier || earlier.alarm === call.alarm)) return null;
  const minuteOfDay = minuteOfDayAt(Date.now());
  const assigned = earlier && unitsOn(board, earlier.id);
  const { address, type, alarm } = call;
  const sent = await ask('dispatch', {
    ...dispatchStatus(board, call.id),
    address,
    type,
    alarm,
    minuteOfDay,
    assigned,
  });
  if (sent.location.status !== 'matched') return sent;

  const busy = [...namesIn(board, 'committed', 'busy', 'out-of-service'), ...sent.units.map(({ unit }) => unit)];
  const situation = { busy, moved: movesOf(board), minuteOfDay };
  const upgrade = { from: earlier?.alarm ?? null, to: sent.alarm };
  const onCard =
    sent.box === null ? [] : await ask('cardTransfers', { ...upgrade, box: sent.box }, situation, lockedUnits(board));
  // Something else may have taken one of these units while the engine was answering.
  if (store.board !== board) return commit(call);
  store.act(
    dispatchTo(incidentOf(board, sent, earlier), sent.units, ALARM_LABELS[sent.alarm]),
    ...(onCard.length > 0 ? [transfer(onCard, 'Transferred by the card')] : []),
  );
  return sent;
}
