import { WEIGHINGS, type Weighing } from '../../county/demand/types';
import { session } from './session.svelte';

/** Addresses are counted only when they are points. The app never offers the estimate from ranges. */
export const canWeighBy = (weigh: Weighing): boolean => weigh === 'road-miles' || session.plan.rowCounts[weigh] > 0;

/** The user's choice, if this plan has the data for it. A link or a saved board may come from one that had. */
export const weighingOf = (chosen: string | undefined, usual = session.plan.weighing): Weighing =>
  WEIGHINGS.find((one) => one === chosen && canWeighBy(one)) ?? usual;
