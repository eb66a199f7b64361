import type { Plan, Unit } from '../../../plan/types';
import { isEms } from '../../dispatch/call';

export const serviceOf = (plan: Plan, unit: Unit): string =>
  unit.function.every((fn) => isEms(plan, fn)) ? 'EMS' : 'fire';

/** Those who turn out together. A volunteer station's ambulance often has a paid crew, so it is a company of its own. */
export const companyOf = (plan: Plan, unit: Unit): string => `${unit.station}\n${serviceOf(plan, unit)}`;
