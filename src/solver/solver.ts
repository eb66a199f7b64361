import type { Highs, ModelData } from 'highs';
import type { Model } from './model';

export type Solution =
  /** `optimal` is proved. `time-limit` is the best found in the time, which may not be the best there is. */
  | { status: 'optimal' | 'time-limit'; values: Float64Array; cost: number }
  /** `no-answer`: the time ran out before anything was found. */
  | { status: 'infeasible' | 'no-answer'; values: null; cost: null };

export interface SolveOptions {
  timeLimitSeconds: number;
}

const WHOLE_TOLERANCE = 1e-7;

/** HiGHS stops by default within 0.01% of the best, which is not exact. */
const EXACT = { output_flag: false, mip_rel_gap: 0, mip_abs_gap: 1e-6 };

function dataOf({ costs, upperBounds, isWhole, rows }: Model, relaxed: boolean): ModelData {
  const size = { numCols: costs.length, numRows: rows.least.length };
  return {
    ...size,
    colCost: costs,
    colLower: new Float64Array(costs.length),
    colUpper: upperBounds,
    rowLower: rows.least,
    rowUpper: rows.most,
    matrix: { ...size, format: 'csr', starts: rows.starts, indices: rows.variables, values: rows.coefficients },
    ...(relaxed ? {} : { integrality: Int32Array.from(isWhole, Number) }),
  };
}

const opened = new WeakMap<() => Promise<Highs>, Promise<Solver>>();

/** HiGHS. Solving is synchronous, and a model may be added to and solved again. */
export class Solver {
  readonly #highs: Highs;

  private constructor(highs: Highs) {
    this.#highs = highs;
  }

  /** Loads HiGHS once: `await Solver.open(platform.loadHighs)`. A load that failed is tried again. */
  static open(load: () => Promise<Highs>): Promise<Solver> {
    let solver = opened.get(load);
    if (!solver) {
      solver = load().then((highs) => new Solver(highs));
      solver.catch(() => opened.delete(load));
      opened.set(load, solver);
    }
    return solver;
  }

  /** Binary variables come back as exactly 0 or 1. */
  minimise(model: Model, { timeLimitSeconds }: SolveOptions): Solution {
    if (model.costs.length === 0) {
      const holds = model.rows.least.every((least, row) => least <= 0 && model.rows.most[row] >= 0);
      return holds
        ? { status: 'optimal', values: new Float64Array(), cost: 0 }
        : { status: 'infeasible', values: null, cost: null };
    }
    // Covering models often come out whole with fractions allowed. That proves the best, at far less cost than branching.
    const deadline = Date.now() + timeLimitSeconds * 1000;
    const relaxed = this.#run(model, true, deadline);
    const isWhole = (value: number, variable: number): boolean =>
      !model.isWhole[variable] || Math.abs(value - Math.round(value)) < WHOLE_TOLERANCE;
    const settled = relaxed.status === 'infeasible' || (relaxed.status === 'optimal' && relaxed.values.every(isWhole));
    const solution = settled ? relaxed : this.#run(model, false, deadline);
    solution.values?.forEach((value, variable, values) => {
      if (model.isWhole[variable]) values[variable] = Number(value > 0.5);
    });
    return solution;
  }

  #run(model: Model, relaxed: boolean, deadline: number): Solution {
    const { modelStatus, solutionStatus } = this.#highs.constants;
    return this.#highs.withModel(dataOf(model, relaxed), (native): Solution => {
      native.options.set({ ...EXACT, time_limit: Math.max(0, deadline - Date.now()) / 1000 });
      const ended = native.run().modelStatus;
      if (ended === modelStatus.infeasible) return { status: 'infeasible', values: null, cost: null };
      if (ended !== modelStatus.optimal && ended !== modelStatus.timeLimit) {
        throw new Error(`The solver stopped with status ${ended}.`);
      }
      if (native.info.get('primal_solution_status') !== solutionStatus.feasible) {
        return { status: 'no-answer', values: null, cost: null };
      }
      const status = ended === modelStatus.optimal ? 'optimal' : 'time-limit';
      return { status, values: native.getSolution().colValue, cost: native.getObjectiveValue() };
    });
  }
}
