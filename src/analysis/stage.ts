import type { Plan } from '../plan/types';

/** Inputs are compared by identity, which is enough because a plan's tables are immutable. */
function recent<Result>(keep: number): (inputs: readonly unknown[], compute: () => Result) => Result {
  let kept: { inputs: readonly unknown[]; result: Result }[] = [];
  return (inputs, compute) => {
    const found = kept.find(
      (entry) => entry.inputs.length === inputs.length && entry.inputs.every((input, i) => input === inputs[i]),
    );
    const entry = found ?? { inputs, result: compute() };
    kept = [entry, ...kept.filter((other) => other !== entry)].slice(0, keep);
    return entry.result;
  };
}

/** Keeps a pure function's results until its arguments change. Two are kept by default: before an edit, and after. */
export function stage<Inputs extends unknown[], Result>(
  compute: (...inputs: Inputs) => Result,
  keep = 2,
): (...inputs: Inputs) => Result {
  const recall = recent<Result>(keep);
  return (...inputs) => recall(inputs, () => compute(...inputs));
}

/** The same for a function of the whole plan. `inputsOf` must list everything that it reads. */
export function stageOfPlan<Result>(
  inputsOf: (plan: Plan) => unknown[],
  compute: (plan: Plan) => Result,
): (plan: Plan) => Result {
  const recall = recent<Result>(2);
  return (plan) => recall(inputsOf(plan), () => compute(plan));
}
