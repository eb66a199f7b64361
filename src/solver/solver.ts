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

/** Bounds that hold for every solution of a model. */
export interface Relaxation {
  leastCost: number;
  /** A solution costs at least `leastCost`, plus this for each variable that is 1 (its reduced cost). */
  surcharges: Float64Array;
}

const WHOLE_TOLERANCE = 1e-7;

/** On models of our size, presolving a relaxation takes longer than solving it. */
const RELAXED = { output_flag: false, presolve: 'off' };

/** HiGHS stops by default within 0.01% of the best, which is not exact. Its costlier heuristics only delay the proof. */
const EXACT = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 1e-6,
  mip_allow_restart: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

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

  /** The model with fractions allowed. Null when that is infeasible, or the time runs out. */
  relax(model: Model, { timeLimitSeconds }: SolveOptions): Relaxation | null {
    return this.#highs.withModel(dataOf(model, true), (native) => {
      native.options.set({ ...RELAXED, time_limit: Math.max(0, timeLimitSeconds) });
      if (native.run().modelStatus !== this.#highs.constants.modelStatus.optimal) return null;
      return {
        leastCost: native.getObjectiveValue(),
        surcharges: native.getSolution().colDual.map((dual) => Math.max(0, dual)),
      };
    });
  }

  #run(model: Model, relaxed: boolean, deadline: number): Solution {
    const { modelStatus, solutionStatus } = this.#highs.constants;
    return this.#highs.withModel(dataOf(model, relaxed), (native): Solution => {
      native.options.set({ ...(relaxed ? RELAXED : EXACT), time_limit: Math.max(0, deadline - Date.now()) / 1000 });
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
