import { figureOf } from '../../../plan/standards/figures';
import type { StationTimes } from '../../../plan/travel/times';
import type { Period, Plan, Unit } from '../../../plan/types';
import { isEms } from '../../dispatch/call';

/** Those who turn out together. A volunteer station's ambulance often has a paid crew, so it is a company of its own. */
export const companyOf = (plan: Plan, unit: Unit): string =>
  `${unit.station}\n${unit.function.every((fn) => isEms(plan, fn)) ? 'EMS' : 'fire'}`;

/** A crew that turns out this quickly is in the station. */
export const isInHouse = (plan: Plan, { turnout }: StationTimes, period: Period): boolean =>
  turnout[period].minutes <= figureOf(plan.settings, 'replay.in-house');
