import { perText } from '../../cache/remember';
import type { Stamp } from '../../plan/stamps';
import type { Conversion } from '../conversion';
import { readCodes } from '../codes';
import { parseEvent, splitUnitTimes, STEPS } from '../values/unit-times';
import type { Moments } from './moments';

/** A unit's wall-clock stamps, in the order of `STEPS`. NaN for none. */
interface RecordedRun {
  unit: string;
  type: string;
  stamps: number[];
  /** From a log: the statuses that it had once more. */
  again?: [step: number, moment: number][];
}

/** What the rows of one call have said so far. */
export interface CallRecord {
  /** NaN where the file gives only the day. */
  received: number;
  /** The stamp that clock times follow. NaN until there is one. */
  anchor: number;
  day: number | null;
  runs: RecordedRun[];
}

const EVENT_LABELS = {
  received: 'Call received',
  dispatched: 'Dispatched',
  en_route: 'En route',
  arrived: 'Arrived',
  cleared: 'Cleared',
  other: 'Something else',
};

export function newRecord(stamp: Stamp | null, moments: Moments): CallRecord {
  const received = moments.resolve(stamp, NaN);
  return { received, anchor: received, day: stamp?.day ?? null, runs: [] };
}

/** A unit that cleared and was dispatched again made two runs. */
export function eachDispatch(run: RecordedRun): RecordedRun[] {
  if (!run.again) return [run];
  const events = [...run.stamps.entries(), ...run.again].filter(([, moment]) => !Number.isNaN(moment));
  const all: number[][] = [];
  for (const [step, moment] of events.sort((a, b) => a[1] - b[1] || a[0] - b[0])) {
    if (!all.length || (step === 0 && Number.isFinite(all.at(-1)?.at(-1)))) all.push(STEPS.map(() => NaN));
    all[all.length - 1][step] ||= moment;
  }
  return all.map((stamps) => ({ ...run, stamps }));
}

/** Gives a function that adds the current row's runs to its call, whichever shape the file has. */
export function runReader(row: Conversion, moments: Moments): (call: CallRecord) => void {
  const shared = perText((text) => text);
  const at = (call: CallRecord, stamp: Stamp | null, after: number): number => {
    const isFirst = Number.isNaN(call.anchor) && stamp?.day === null;
    const moment = moments.resolve(
      isFirst ? { ...stamp, day: call.day } : stamp,
      Number.isNaN(after) ? call.anchor : after,
    );
    if (Number.isNaN(call.anchor)) call.anchor = moment;
    return moment;
  };
  const add = (call: CallRecord, unit: string, written: (Stamp | null)[]): void => {
    let last = NaN;
    const stamps = written.map((stamp) => {
      const moment = at(call, stamp, last);
      if (moment > 0 && !(moment < last)) last = moment;
      return moment;
    });
    if (!unit && stamps.every(Number.isNaN)) return;
    const isAgain = call.runs.some(
      (run) => run.unit === unit && run.stamps.every((stamp, i) => Object.is(stamp, stamps[i])),
    );
    if (isAgain) row.note('skipped', 'Rows that repeat a run were skipped.');
    else call.runs.push({ unit: shared(unit), type: shared(row.text('unit_type')), stamps });
  };

  const [eventColumn] = row.columns('event');
  if (eventColumn) {
    const eventOf = readCodes(
      row,
      { field: 'event', column: eventColumn, labels: EVENT_LABELS },
      (code, label) => parseEvent(label || code) ?? 'other',
    );
    const field = row.columns('event_time').length ? 'event_time' : 'time';
    return (call) => {
      const [event, unit] = [eventOf(row.text('event')), row.id('unit')];
      if (event === 'other')
        return row.note('skipped', 'Changes of status that time nothing were skipped.', row.text('event'));
      const stamp = moments.stamp(row.cells(field));
      const moment = at(call, stamp, NaN);
      if (event === 'received') return void (call.received = moment);
      const step = STEPS.indexOf(event);
      const run =
        call.runs.find((one) => one.unit === unit) ??
        call.runs[call.runs.push({ unit, type: row.text('unit_type'), stamps: STEPS.map(() => NaN) }) - 1];
      // A status may be logged twice, and the rows may be in any order. The earliest holds.
      if (!Number.isNaN(run.stamps[step])) {
        row.note('skipped', 'Where a unit had a status twice before it cleared, the earlier was kept.');
        if (!Number.isNaN(moment)) (run.again ??= []).push([step, Math.max(moment, run.stamps[step])]);
      }
      if (Number.isNaN(run.stamps[step]) || moment < run.stamps[step]) run.stamps[step] = moment;
    };
  }
  if (STEPS.some((step) => row.sample(step).some(splitUnitTimes))) {
    return (call) => {
      const times = STEPS.map((step) => new Map(splitUnitTimes(row.text(step)) ?? []));
      if (STEPS.some((step, i) => row.text(step) && !times[i].size))
        row.note('warning', 'Lists of units’ times that cannot be read were left blank.');
      for (const unit of new Set(times.flatMap((byUnit) => [...byUnit.keys()])))
        add(
          call,
          unit,
          times.map((byUnit) => moments.stamp([byUnit.get(unit) ?? ''])),
        );
    };
  }
  return (call) =>
    add(
      call,
      row.id('unit'),
      STEPS.map((step) => moments.stamp(row.cells(step))),
    );
}
