import { perObject, perText } from '../../../cache/remember';
import { availableCrews, servedBy } from '../../../county/crews';
import type { Plan } from '../../../plan/types';
import { crewOf } from '../../history/spells';
import { postOf } from '../cover-groups';
import { postsHeld, type CrewMove, type Mover, type Posted, type Problem } from '../search/problem';
import { driveTimer } from '../station-drives';

/** Who has a post as their home, once the incidents are over. */
interface Homecoming {
  /** The crews there now that could be moved. */
  movable: Posted[];
  /** The soonest that any other is home: 0 for one that is busy or stays, and its drive for one that was moved before. */
  others: number;
}

/** A problem in which time counts. The incidents end together, and every busy unit is then at home. */
export interface Timed extends Problem {
  minutes: number;
  out(step: CrewMove): number;
  back(step: CrewMove): number;
  /** By post, the crews that are there now. */
  crewsAt: Posted[][];
  homes: Homecoming[];
}

export function timed(plan: Plan, problem: Problem, minutes: number): Timed {
  const { cover, crews } = problem;
  // A unit's functions decide which roads it may drive.
  const timerFor = perText((functions) => driveTimer(plan, functions.split('\n')));
  const timerOf = perObject(({ unit }: Mover) => timerFor(unit.function.join('\n')));
  const crewsAt = cover.groupsAt.map((): Posted[] => []);
  for (const crew of crews) for (const post of postsHeld(cover, crew)) crewsAt[post].push(crew);

  const homes = cover.groupsAt.map((): Homecoming => ({ movable: [], others: Infinity }));
  const present = new Map(crews.map((crew) => [crewOf(crew.units[0]), crew]));
  for (const { units, home } of availableCrews(plan, { busy: [] }, cover.period)) {
    const now = present.get(crewOf(units[0]));
    const back = now && now.at !== home ? driveTimer(plan, now.units[0].function)(now.at.key, home.key) : 0;
    for (const fn of servedBy(units, cover.functions)) {
      const own = homes[postOf(cover, fn, home.key)];
      if (now?.movers.length) own.movable.push(now);
      // A unit that was sent where it has no way back from is the supervisor's affair, and is taken to need as long again.
      else own.others = Math.min(own.others, back < Infinity ? back : minutes);
    }
  }
  return {
    ...problem,
    ...{ minutes, crewsAt, homes },
    out: ({ mover, to }) => timerOf(mover)(mover.crew.at.key, to),
    back: ({ mover, to }) => timerOf(mover)(to, mover.crew.at.key),
  };
}

/** When the first crew that cannot be moved now is home at any of some posts. */
export const soonestOther = ({ homes }: Timed, posts: readonly number[]): number =>
  posts.reduce((soonest, post) => Math.min(soonest, homes[post].others), Infinity);
