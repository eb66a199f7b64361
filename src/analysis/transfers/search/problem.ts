import { servedBy, type Crew, type Move } from '../../../county/crews';
import { requireUnit, rosterOf } from '../../../county/roster';
import { requireStation, stationsOf } from '../../../county/stations';
import { InputError } from '../../../plan/errors';
import type { Plan, Unit } from '../../../plan/types';
import { postOf, type CoverGroups } from '../cover-groups';
import { milesFrom } from '../station-drives';
import type { Limits } from '../types';

/** A crew, with the watched functions that it gives cover for. */
export interface Posted extends Crew {
  serves: number[];
  /** The units that it may be moved on. */
  movers: Mover[];
}

export interface Mover {
  unit: Unit;
  crew: Posted;
  serves: number[];
  /** The same for units that serve the same functions. */
  kind: string;
  /** To each station. */
  miles: Float64Array;
}

/** A move as the search holds it. */
export interface CrewMove {
  mover: Mover;
  to: number;
}

export interface Problem {
  cover: CoverGroups;
  crews: Posted[];
  /** By station key. */
  agencies: string[];
  longestMiles: number;
  /** How many more units of each function an agency may let go. Empty when agencies need keep none. */
  allowances: Map<string, number[]>;
}

function moverOf(plan: Plan, cover: CoverGroups, crew: Posted, unit: Unit): Mover {
  const serves = servedBy([unit], cover.functions);
  return { unit, crew, serves, kind: serves.join(), miles: milesFrom(plan, unit, crew.at.key) };
}

export function problemOf(plan: Plan, cover: CoverGroups, available: readonly Crew[], limits: Limits): Problem {
  const locked = new Set(limits.locked?.map((name) => requireUnit(rosterOf(plan), name)));
  const crews = available.map((crew) => {
    const posted: Posted = { ...crew, serves: servedBy(crew.units, cover.functions), movers: [] };
    if (crew.at !== crew.home || crew.units.some((unit) => locked.has(unit))) return posted;
    const useful = crew.units.filter((unit) => unit.function.some((fn) => cover.functions.includes(fn)));
    posted.movers = useful.map((unit) => moverOf(plan, cover, posted, unit));
    return posted;
  });
  const allowances = new Map<string, number[]>();
  const keeps = limits.agencyKeeps ?? 0;
  for (const { at, home, serves } of keeps > 0 ? crews : []) {
    if (at.agency !== home.agency) continue;
    const allowance = allowances.get(home.agency) ?? cover.functions.map(() => -keeps);
    for (const fn of serves) allowance[fn]++;
    allowances.set(home.agency, allowance);
  }
  for (const [agency, spare] of allowances)
    allowances.set(
      agency,
      spare.map((count) => Math.max(0, count)),
    );
  const agencies = stationsOf(plan).all.map((station) => station.agency);
  return { cover, crews, agencies, longestMiles: limits.longestMiles ?? Infinity, allowances };
}

/** A move that the supervisor or a list names, which may be of any available unit. */
export function stepOf(plan: Plan, { cover, crews }: Problem, move: Move): CrewMove {
  const unit = requireUnit(rosterOf(plan), move.unit);
  const crew = crews.find(({ units }) => units.includes(unit));
  if (!crew) throw new InputError(`${unit.unit} is not available, so it cannot be moved.`);
  return { mover: moverOf(plan, cover, crew, unit), to: requireStation(plan, move.to).key };
}

export const milesOf = ({ mover, to }: CrewMove): number => mover.miles[to];

export const totalMiles = (steps: readonly CrewMove[]): number => steps.reduce((sum, step) => sum + milesOf(step), 0);

export const postsHeld = (cover: CoverGroups, crew: Posted): number[] =>
  crew.serves.map((fn) => postOf(cover, fn, crew.at.key));

export const postsTaken = (cover: CoverGroups, { mover, to }: CrewMove): number[] =>
  mover.serves.map((fn) => postOf(cover, fn, to));

/** The functions of which a move leaves its agency one unit fewer. */
export function costToAgency({ agencies }: Problem, { mover, to }: CrewMove): number[] {
  const staysIn = agencies[to] === mover.crew.home.agency;
  return mover.crew.serves.filter((fn) => !(staysIn && mover.serves.includes(fn)));
}

/** Whether a move, made as well as some others, leaves its agency the units that it keeps. */
export function keepsEnough(problem: Problem, step: CrewMove, others: readonly CrewMove[]): boolean {
  const { agency } = step.mover.crew.home;
  const allowance = problem.allowances.get(agency);
  if (!allowance) return true;
  const spent = others
    .filter((other) => other.mover.crew.home.agency === agency)
    .flatMap((other) => costToAgency(problem, other));
  return costToAgency(problem, step).every((fn) => spent.filter((other) => other === fn).length < allowance[fn]);
}

/** Whether a move can be made within the limits, as well as some others. */
export function isAllowed(problem: Problem, step: CrewMove, others: readonly CrewMove[] = []): boolean {
  const { crew } = step.mover;
  const miles = milesOf(step);
  if (step.to === crew.at.key || miles === Infinity || miles > problem.longestMiles) return false;
  return others.every((other) => other.mover.crew !== crew) && keepsEnough(problem, step, others);
}
