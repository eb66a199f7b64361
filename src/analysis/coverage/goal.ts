import { requireFunction, rosterOf } from '../../county/roster';
import { InputError } from '../../plan/errors';
import { changedFigures, figureOf, FIGURES, type FigureName } from '../../plan/standards/figures';
import { STANDARDS, type StandardId } from '../../plan/standards/standards';
import { fitInUse } from '../../plan/travel/times';
import type { Plan } from '../../plan/types';
import { ordinal, unitNoun, withArticle } from '../../plan/words';
import type { OwnGoal, Verdict } from './types';
import { MOST_NTH } from './words';

/** What must arrive: so many units of a function, any fire company, the first alarm, or NFPA 1720's staff. */
export type Wanted =
  | { kind: 'units'; function: string; count: number }
  | { kind: 'alarm'; staff: number }
  | { kind: 'station' }
  | { kind: 'staff' };

export const countsStaff = (wanted: Wanted): boolean =>
  wanted.kind === 'staff' || (wanted.kind === 'alarm' && wanted.staff > 0);

export interface Goal extends Pick<
  Verdict,
  'title' | 'source' | 'scale' | 'limit' | 'target' | 'measure' | 'within' | 'beyond' | 'assurance'
> {
  wanted: Wanted;
  turnout: boolean;
}

type Terms = Omit<Goal, 'title' | 'source' | 'measure' | 'within' | 'beyond' | 'assurance'>;

/** For a goal that names no one share. */
const USUAL_ASSURANCE = 0.9;
/** A spread says too little of rarer delays than this. */
const MOST_ASSURANCE = 0.98;

const first = (fn: string): Wanted => ({ kind: 'units', function: fn, count: 1 });

function standardTerms(plan: Plan, id: StandardId): Terms {
  const figure = (name: FigureName): number => figureOf(plan.settings, name);
  if (id === 'nfpa1720')
    return { wanted: { kind: 'staff' }, scale: 'minutes', turnout: true, limit: null, target: null };
  if (id === 'nfpa1710-engine' || id === 'nfpa1710-alarm') {
    const wanted: Wanted = id === 'nfpa1710-engine' ? first('Engine') : { kind: 'alarm', staff: figure(`${id}.staff`) };
    const [limit, target] = [figure(`${id}.minutes`), figure(`${id}.percent`) / 100];
    return { wanted, scale: 'minutes', turnout: false, limit, target };
  }
  const wanted: Wanted = id === 'iso-station' ? { kind: 'station' } : first(id === 'iso-engine' ? 'Engine' : 'Truck');
  return { wanted, scale: 'miles', turnout: false, limit: figure(`${id}.miles`), target: null };
}

function ownTerms(plan: Plan, { function: fn, nth = 1, scale, limit, turnout = false }: OwnGoal): Terms {
  if (!(limit > 0 && limit < Infinity)) throw new InputError(`Give a limit above 0 ${scale}.`);
  if (!Number.isInteger(nth) || nth < 1 || nth > MOST_NTH)
    throw new InputError(`Choose a unit from the 1st to the ${ordinal(MOST_NTH)}.`);
  const wanted: Wanted = fn
    ? { kind: 'units', function: requireFunction(rosterOf(plan), fn), count: nth }
    : { kind: 'alarm', staff: 0 };
  return { wanted, scale, limit, turnout: turnout && scale === 'minutes', target: null };
}

function wantedWords(wanted: Wanted): string {
  if (wanted.kind === 'alarm') return `the full first alarm${wanted.staff > 0 ? ` with ${wanted.staff} staff` : ''}`;
  if (wanted.kind !== 'units') return 'a fire station';
  return wanted.count === 1
    ? withArticle(wanted.function)
    : `the ${ordinal(wanted.count)} ${unitNoun(wanted.function)}`;
}

function phrases({ wanted, scale, limit, turnout }: Terms): Pick<Goal, 'measure' | 'within' | 'beyond'> {
  if (limit === null)
    return {
      measure: 'time until enough firefighters arrive',
      within: 'reached by enough firefighters in time',
      beyond: 'not reached by enough firefighters in time',
    };
  const unit = `${scale === 'miles' ? 'road mile' : 'minute'}${limit === 1 ? '' : 's'}`;
  const what = `${wantedWords(wanted)}${turnout ? ', counting turnout' : ''}`;
  return {
    measure: `${scale === 'miles' ? 'road miles' : 'minutes'} to ${what}`,
    within: `within ${limit} ${unit} of ${what}`,
    beyond: `over ${limit} ${unit} from ${what}`,
  };
}

/** A standard's source must not vouch for figures that the user has changed. */
function sourceOf(plan: Plan, id: StandardId): string {
  const changed = changedFigures(plan.settings).filter((name) => name.startsWith(id));
  if (changed.length === 0) return STANDARDS[id].source;
  return `${STANDARDS[id].source}, changed in this plan${changed.length === 1 ? ` from ${FIGURES[changed[0]].usual} to ${figureOf(plan.settings, changed[0])}` : ''}`;
}

export function goalOf(plan: Plan, goal: StandardId | OwnGoal): Goal {
  const terms = typeof goal === 'string' ? standardTerms(plan, goal) : ownTerms(plan, goal);
  const [title, source] =
    typeof goal === 'string' ? [STANDARDS[goal].title, sourceOf(plan, goal)] : ['Your own measure', ''];
  const hasSpread = terms.scale === 'minutes' && fitInUse(plan.settings) !== null;
  const assurance = hasSpread ? Math.min(terms.target ?? USUAL_ASSURANCE, MOST_ASSURANCE) : null;
  return { ...terms, ...phrases(terms), title, source, assurance };
}
