import { areSame, recent } from '../cache/stage';
import type { Plan } from '../plan/types';

/** Something that a stage read of a plan, and what it was. */
interface Reading {
  read(plan: Plan): unknown;
  value: unknown;
}

interface Entry<Result> {
  keys: unknown[];
  readings: Reading[];
  result: Result;
  /** The last plan that the readings were found to hold for. */
  plan: Plan;
}

/** For each stand-in that a stage was given, the way to read the real plan and note it. */
const standIns = new WeakMap<Plan, <Value>(read: (plan: Plan) => Value) => Value>();

/** A copy whose every property comes from `get` the first time that it is read. */
function lazyCopy<Value extends object>(keys: readonly string[], get: (key: keyof Value) => unknown): Value {
  const copy = {} as Value;
  for (const key of keys as (keyof Value)[]) {
    const settle = (): unknown => Object.defineProperty(copy, key, { value: get(key) })[key];
    Object.defineProperty(copy, key, { get: settle, enumerable: true, configurable: true });
  }
  return copy;
}

function watch<Result>(plan: Plan, compute: (standIn: Plan) => Result): Pick<Entry<Result>, 'readings' | 'result'> {
  const readings: Reading[] = [];
  const noted = new Set<unknown>();
  let isDone = false;
  const note = <Value>(read: (plan: Plan) => Value): Value => {
    const value = read(plan);
    if (noted.has(read)) return value;
    // The result may be serving another plan by now, in which this part differs.
    if (isDone) throw new Error('A stage read part of the plan after it had finished. Read it before returning.');
    noted.add(read);
    readings.push({ read, value });
    return value;
  };
  const settings = lazyCopy<Plan['settings']>(Object.keys(plan.settings), (key) => note((one) => one.settings[key]));
  // A plan may lack `example`, and a later one have it.
  const standIn = lazyCopy<Plan>([...new Set([...Object.keys(plan), 'example'])], (key) =>
    key === 'settings' ? settings : note((one) => one[key]),
  );
  standIns.set(standIn, note);
  const result = compute(standIn);
  isDone = true;
  return { readings, result };
}

/**
 * Keeps a function's result until something that it read of the plan changes: a table, a setting, or the result of
 * another such function. It notes those as they are read, so there is no list to get wrong. Any further arguments are
 * compared by identity.
 */
export function planStage<Keys extends unknown[], Result>(
  compute: (plan: Plan, ...keys: Keys) => Result,
  keep = 2,
): (plan: Plan, ...keys: Keys) => Result {
  const recall = recent<Entry<Result>>(keep);
  const resultOf = (plan: Plan, ...keys: Keys): Result => {
    const holds = (entry: Entry<Result>): boolean =>
      areSame(entry.keys, keys) &&
      (entry.plan === plan || entry.readings.every(({ read, value }) => read(plan) === value));
    const entry = recall(holds, () => ({ keys, plan, ...watch(plan, (standIn) => compute(standIn, ...keys)) }));
    entry.plan = plan;
    return entry.result;
  };
  return (plan, ...keys) => {
    const note = standIns.get(plan);
    if (!note) return resultOf(plan, ...keys);
    return note(keys.length === 0 ? (resultOf as unknown as (plan: Plan) => Result) : (one) => resultOf(one, ...keys));
  };
}
