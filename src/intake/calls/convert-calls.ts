import { perText } from '../../cache/remember';
import { DAY, HOUR, parseStamp, stampText } from '../../plan/stamps';
import type { UnitRun } from '../../plan/types';
import { counted, formatCount, listed } from '../../plan/words';
import { unitTimesAmong } from '../columns/call-columns';
import type { Conversion } from '../conversion';
import { quoted } from '../notes';
import { writtenPair } from '../place/extent';
import type { Placer } from '../place/placer';
import { STEPS } from '../values/unit-times';
import { isSkippedHour, secondsBetween } from './clock-changes';
import type { LoadedCall } from './loaded-call';
import { readMoments } from './moments';
import { askOfPriorities } from './priorities';
import { eachDispatch, newRecord, runReader, type CallRecord } from './records';

// No note here quotes a cell that could be a caller's or a patient's.

type Calls = Conversion<'calls'>;

/** Numbers start again, and departments share them, so one id received this far apart is two calls. */
export const ONE_CALL_SECONDS = DAY;
/** With no time of receipt, a row's time is its unit's, and a large fire is worked for days. */
const LONGEST_CALL = 14 * DAY;
/** A few calls wait longer than this for their first unit. When many do, a column has been misread. */
const LONGEST_WAIT = 2 * HOUR;

export const ANOTHER_CALL = 'An id that comes again days apart was taken for another call.';

export const datedId = (id: string, time: string): string => `${id} (${time.slice(0, 10)})`;

function placeOf(row: Calls, placer: Placer): Pick<LoadedCall, 'lon' | 'lat' | 'address'> {
  const isWritten = row.geometry !== null || Boolean(writtenPair(row));
  const position = isWritten ? placer.point(row) : null;
  if (position) return { lon: position[0], lat: position[1] };
  const address = row.text('address') && [row.text('address'), row.text('community')].filter(Boolean).join(', ');
  return { lon: null, lat: null, ...(address && { address }) };
}

/** A list of places, with nothing to tell one call from another. */
function convertPlaces(row: Calls, placer: Placer): void {
  row.each(() => {
    const [place, weight] = [placeOf(row, placer), row.amount('weight', 'the weight')];
    if (place.lon === null && !place.address)
      return row.reject(row.layer.shape ? '' : 'lon', 'there are no coordinates');
    const time = row.text('time') || row.text('dispatched');
    if (weight !== undefined)
      row.keep({ ...place, weight, time, type: row.text('type'), priority: row.id('priority') });
  });
}

function finish(
  call: LoadedCall,
  { received, anchor, day, runs }: CallRecord,
  between: (from: number, to: number) => number,
): void {
  const earliest = Math.min(...runs.flatMap(({ stamps }) => stamps.find(Number.isFinite) ?? []));
  const start = [received, earliest, anchor, day ?? NaN].find(Number.isFinite);
  if (start === undefined) return;
  call.time = stampText(start);
  call.runs = runs.flatMap(eachDispatch).map(({ unit, type, stamps }): UnitRun => {
    const [dispatched, en_route, arrived, cleared] = stamps.map((stamp) =>
      Number.isNaN(stamp) ? null : between(start, stamp),
    );
    return { call: call.call, unit, unit_type: type, dispatched, en_route, arrived, cleared };
  });
}

function noteDoubtfulTimes(row: Calls, records: readonly { call: LoadedCall; record: CallRecord }[]): void {
  const timed = records.filter(({ call }) => call.runs?.some(({ arrived }) => arrived !== null));
  const unreceived = timed.filter(({ record }) => Number.isNaN(record.received)).length;
  if (unreceived)
    row.notes.add(
      'assumed',
      `With no time of receipt, a call is timed from its first dispatch, so its total leaves out handling: ${counted(unreceived, 'call')}.`,
    );
  const odd = timed.filter(
    ({ call }) => !call.runs?.some(({ arrived }) => arrived !== null && arrived >= 0 && arrived <= LONGEST_WAIT),
  ).length;
  if (odd > timed.length / 10)
    row.notes.add(
      'warning',
      `The first arrival is before the call, or over two hours after it, on ${counted(odd, 'call')} of ${formatCount(timed.length)}. Check that the columns hold times of day, and not durations.`,
    );
}

/** Without arrivals there are no response times, so a column that may hold them must not pass unnoticed. */
function noteUnusedTimes(row: Calls): void {
  const columns = unitTimesAmong(row.layer, row.unusedColumns());
  if (!columns.length) return;
  const message = `No time of arrival was found. If ${listed(columns.map(quoted), 5, 'or')} holds it, choose that column.`;
  row.notes.add('warning', message);
}

/** Rows with one id are one call, whether the file has a row for each call, each unit or each change of status. */
export function convertCalls(row: Calls, placer: Placer): void {
  const has = (field: string): boolean => row.columns(field).length > 0;
  if (!has('arrived') && !has('event')) noteUnusedTimes(row);
  if (!['call', 'unit', 'arrived', 'event'].some(has)) return convertPlaces(row, placer);
  const moments = readMoments(row, placer.bounds?.[0] ?? null);
  const addRuns = runReader(row, moments);
  const isTimed = ['unit', 'event', 'en_route', 'arrived'].some(has);
  const timesEvents = has('event') && !has('event_time');
  // A date that is midnight all through is only a day.
  const isReceipt =
    has('time') &&
    !timesEvents &&
    row.sample('time').some((cell) => (parseStamp(cell) ?? parseStamp(cell, true))?.clock);
  const shared = perText((text) => text);
  const calls = new Map<string, { call: LoadedCall; record: CallRecord }>();
  row.each(() => {
    const weight = row.amount('weight', 'the weight');
    if (weight === undefined) return;
    const stamp = moments.stamp(row.cells(has('time') ? 'time' : 'dispatched'), has('time'));
    const when = (stamp?.day ?? NaN) + (stamp?.clock ?? 0);
    let id = row.id('call');
    if (!id && Number.isNaN(when)) return row.reject('call', 'the call has neither an id nor a date');
    if (!id) row.note('assumed', 'Rows with no call id are one call where they have the same time.');
    id ||= stampText(when + (stamp?.clock ? 0 : (moments.stamp(row.cells('dispatched'))?.clock ?? 0)));
    const first = calls.get(id)?.record;
    const apart = isReceipt ? Math.abs((first?.received ?? NaN) - moments.resolve(stamp, NaN)) : NaN;
    if (apart > ONE_CALL_SECONDS || Math.abs((first?.day ?? NaN) - when) > LONGEST_CALL) {
      id = datedId(id, stampText(when));
      row.note('assumed', ANOTHER_CALL);
    }
    let known = calls.get(id);
    if (!known) {
      const call: LoadedCall = row.keep({ call: id, weight, ...placeOf(row, placer) });
      calls.set(
        id,
        (known = { call, record: newRecord(stamp && !isReceipt ? { ...stamp, clock: null } : stamp, moments) }),
      );
    } else if (!isTimed) return row.note('skipped', 'Rows that repeat a call were skipped.');
    const { call, record } = known;
    if (call.lon === null && !call.address) Object.assign(call, placeOf(row, placer));
    call.type ||= shared(row.text('type'));
    call.priority ||= shared(row.id('priority'));
    if (isTimed) addRuns(record);
    if (isTimed && record.day === null && Number.isNaN(record.anchor))
      row.note('warning', 'Rows with no date have no times.');
  });
  const records = [...calls.values()];
  const isSteady = records.some(({ record }) => record.runs.some(({ stamps }) => stamps.some(isSkippedHour)));
  for (const { call, record } of records) finish(call, record, isSteady ? (from, to) => to - from : secondsBetween);
  if (isTimed && !STEPS.some(has) && !has('event'))
    row.notes.add('warning', 'It names units, but has no columns for their times.');
  noteDoubtfulTimes(row, records);
  askOfPriorities(row, row.rows);
}
