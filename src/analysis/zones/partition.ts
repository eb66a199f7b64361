/** Agencies to be put into zones. They are numbered from 0. */
export interface ZoningProblem {
  loads: readonly number[];
  /** Null for an agency with no area of its own, which may join any zone. */
  neighbours: readonly (readonly number[] | null)[];
  /** Agencies that work together, and the load that switches unless all are in one zone. */
  teams: readonly { members: readonly number[]; load: number }[];
  count: number;
  /** How far a zone's load may be from the mean, as a share of it. */
  tolerance: number;
}

/** A division into zones, with its loads and switching kept up to date as agencies move. */
export class Partition {
  readonly zoneOf: Int32Array;
  switching = 0;
  readonly #problem: ZoningProblem;
  readonly #teamsOf: ZoningProblem['teams'][number][][];
  readonly #zoneLoads: Float64Array;
  readonly #total: number;

  /** Every agency starts in zone 0. */
  constructor(problem: ZoningProblem) {
    this.#problem = problem;
    this.zoneOf = new Int32Array(problem.loads.length);
    this.#teamsOf = problem.loads.map((_, agency) => problem.teams.filter(({ members }) => members.includes(agency)));
    this.#total = problem.loads.reduce((sum, load) => sum + load, 0);
    this.#zoneLoads = new Float64Array(problem.count);
    this.#zoneLoads[0] = this.#total;
  }

  move(agency: number, zone: number): void {
    this.switching -= this.#switchingWith(agency);
    this.#zoneLoads[this.zoneOf[agency]] -= this.#problem.loads[agency];
    this.zoneOf[agency] = zone;
    this.#zoneLoads[zone] += this.#problem.loads[agency];
    this.switching += this.#switchingWith(agency);
  }

  /** The load by which zones pass the tolerance, in all. */
  get excess(): number {
    const mean = this.#total / this.#problem.count;
    const allowed = mean * this.#problem.tolerance + 1e-9;
    return this.#zoneLoads.reduce((sum, load) => sum + Math.max(0, Math.abs(load - mean) - allowed), 0);
  }

  /** Whether the zone has area, and all of it in one piece. */
  isWhole(zone: number): boolean {
    const { neighbours } = this.#problem;
    const members: number[] = [];
    this.zoneOf.forEach((own, agency) => own === zone && neighbours[agency] && members.push(agency));
    const reached = new Set(members.slice(0, 1));
    for (const agency of reached) {
      for (const next of neighbours[agency] ?? []) if (this.zoneOf[next] === zone) reached.add(next);
    }
    return members.length > 0 && reached.size === members.length;
  }

  #switchingWith(agency: number): number {
    const zone = this.zoneOf[agency];
    let load = 0;
    for (const team of this.#teamsOf[agency])
      if (team.members.some((one) => this.zoneOf[one] !== zone)) load += team.load;
    return load;
  }
}
