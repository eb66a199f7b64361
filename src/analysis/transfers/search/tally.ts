import type { CoverGroups } from '../cover-groups';
import { postsHeld, postsTaken, type CrewMove, type Problem } from './problem';

/** The gap, kept up to date as moves are tried and taken back. The search asks thousands of times, too often for SQL. */
export class Tally {
  readonly crewsAt: Int32Array;
  /** For each group, how many of its posts are staffed. */
  readonly staffed: Int32Array;
  gap: number;
  readonly #cover: CoverGroups;

  constructor({ cover, crews }: Problem, steps: readonly CrewMove[] = []) {
    this.#cover = cover;
    this.crewsAt = new Int32Array(cover.groupsAt.length);
    this.staffed = new Int32Array(cover.groups.length);
    for (const crew of crews) this.#shift(postsHeld(cover, crew), 1);
    for (const step of steps) this.make(step);
    this.gap = cover.groups.reduce((sum, { weight }, group) => (this.staffed[group] ? sum : sum + weight), 0);
  }

  /** Returns the demand that the move gives cover to, and the demand that it leaves without. */
  make(step: CrewMove): { restores: number; leaves: number } {
    const restores = this.#shift(postsTaken(this.#cover, step), 1);
    const leaves = this.#shift(postsHeld(this.#cover, step.mover.crew), -1);
    this.gap += leaves - restores;
    return { restores, leaves };
  }

  /** For each of the unit's functions, the demand that a move would give cover to. */
  wouldRestore(step: CrewMove): number[] {
    const { groups, groupsAt } = this.#cover;
    return postsTaken(this.#cover, step).map((post) =>
      this.crewsAt[post] > 0
        ? 0
        : groupsAt[post].reduce((sum, group) => (this.staffed[group] ? sum : sum + groups[group].weight), 0),
    );
  }

  /** What a move would do, without making it. */
  try(step: CrewMove): { restores: number; leaves: number; gap: number } {
    const before = this.gap;
    const effect = { ...this.make(step), gap: this.gap };
    this.#shift(postsHeld(this.#cover, step.mover.crew), 1);
    this.#shift(postsTaken(this.#cover, step), -1);
    this.gap = before;
    return effect;
  }

  /** Adds or removes a crew, and returns the demand whose cover that changes. */
  #shift(posts: readonly number[], by: 1 | -1): number {
    const { groups, groupsAt } = this.#cover;
    const turningPoint = by === 1 ? 1 : 0;
    let changed = 0;
    for (const post of posts) {
      if ((this.crewsAt[post] += by) !== turningPoint) continue;
      for (const group of groupsAt[post])
        if ((this.staffed[group] += by) === turningPoint) changed += groups[group].weight;
    }
    return changed;
  }
}
