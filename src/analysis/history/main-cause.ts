import { CAUSES, type Cause } from './types';

/** One late call, in seconds. Whatever is not known is NaN. */
export interface LateCall {
  /** After the call was received: the first dispatch of the function, and its first unit's leaving and arriving. */
  dispatched: number;
  enRoute: number;
  arrived: number;
  targets: Record<'handling' | 'turnout' | 'travel', number>;
  /** The travel model's typical drives, from the station that came and from the first due's. */
  expected: number;
  expectedOfFirstDue: number;
  /** Why the first due was not the one to come, where the records say. */
  excuse: 'busy' | 'turnout' | null;
}

/** The seconds over the target that each cause accounts for. */
function excesses(call: LateCall): Partial<Record<Cause, number>> {
  const { dispatched, enRoute, arrived, targets, expected, expectedOfFirstDue, excuse } = call;
  if (Number.isNaN(dispatched)) return { unknown: arrived };
  const handling = dispatched - targets.handling;
  if (Number.isNaN(enRoute)) return { handling, unknown: arrived - dispatched - targets.turnout - targets.travel };

  // The seconds past the travel target go first to the first due's own distance, then to the farther station's.
  const travel = arrived - enRoute;
  const upTo = (seconds: number, from: number): number => Math.max(from, Math.min(travel, seconds) || 0);
  const isModelled = !Number.isNaN(expected);
  const inReach = upTo(Math.min(expectedOfFirstDue, isModelled ? expected : Infinity), targets.travel);
  const lost = isModelled ? expected - expectedOfFirstDue : Infinity;
  const explained = upTo(excuse && lost > 0 ? inReach + lost : expected, inReach);
  const over = { handling, turnout: enRoute - dispatched - targets.turnout, busy: 0, far: inReach - targets.travel };
  over[excuse ?? 'far'] = Math.max(0, over[excuse ?? 'far']) + explained - inReach;
  return { ...over, [isModelled ? 'slow' : 'unknown']: travel - explained };
}

/** The cause that cost the most seconds. Of two that cost the same, the earlier in the call. */
export function mainCause(call: LateCall): Cause {
  const over = excesses(call);
  return CAUSES.reduce((main, cause) => ((over[cause] ?? -Infinity) > (over[main] ?? -Infinity) ? cause : main));
}
