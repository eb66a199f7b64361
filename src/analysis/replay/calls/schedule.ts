import { InputError } from '../../../plan/errors';
import { DAY } from '../../../plan/stamps';
import { draw, keyOf, keyOfText } from '../chance';

/** The calls of one replay, in order of first dispatch. A call that is added for growth is a copy of a real one. */
export interface Schedule {
  count: number;
  /** An index of the plan's calls. */
  call: Int32Array;
  time: Float64Array;
  /** 0 for the real call, and from 1 for its copies. */
  copy: Uint8Array;
}

const MOST_GROWTH = 3;
const GROWTH = keyOfText('growth');

/**
 * A copy keeps its call's place and time of day, and goes to the day of another call, so that busy days grow the most.
 * More growth keeps the copies of less.
 */
export function scheduleOf(start: Float64Array, calls: readonly number[], growth: number, seed: number): Schedule {
  if (!(growth >= 0 && growth <= MOST_GROWTH)) throw new InputError(`Give a growth from 0 to ${100 * MOST_GROWTH}%.`);
  const events = calls.map((call) => ({ call, time: start[call], copy: 0 }));
  for (let copy = 1; copy <= Math.ceil(growth); copy++) {
    for (const call of calls) {
      const key = keyOf(keyOf(keyOf(GROWTH, seed), copy), call);
      if (draw(key, 0) >= growth - (copy - 1)) continue;
      const days =
        Math.floor(start[calls[Math.floor(draw(key, 1) * calls.length)]] / DAY) - Math.floor(start[call] / DAY);
      // On its own day it would come in the same second as its call, so it takes another minute of that hour.
      const shift = days === 0 ? Math.floor(draw(key, 2) * 3600) - (start[call] % 3600) : days * DAY;
      events.push({ call, time: start[call] + shift, copy });
    }
  }
  events.sort((a, b) => a.time - b.time || a.copy - b.copy || a.call - b.call);
  return {
    count: events.length,
    call: Int32Array.from(events, ({ call }) => call),
    time: Float64Array.from(events, ({ time }) => time),
    copy: Uint8Array.from(events, ({ copy }) => copy),
  };
}
