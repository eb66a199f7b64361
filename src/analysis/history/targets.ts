import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import type { Interval, Subject } from './types';

/** In seconds, for a fire call and for an EMS call. */
export type Targets = Record<Interval, { fire: number; ems: number }>;

/** The total's target is the sum of the others, so a late call is always over one of them. */
export function targetsOf({ settings }: Pick<Plan, 'settings'>, subject: Subject): Targets {
  const handling = figureOf(settings, 'target.handling');
  const travel = figureOf(settings, subject === 'alarm' ? 'target.alarm-travel' : 'target.travel');
  const [fire, ems] = [figureOf(settings, 'target.turnout-fire'), figureOf(settings, 'target.turnout-ems')];
  return {
    handling: { fire: handling, ems: handling },
    turnout: { fire, ems },
    travel: { fire: travel, ems: travel },
    total: { fire: handling + fire + travel, ems: handling + ems + travel },
  };
}
