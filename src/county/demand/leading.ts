import { placedCalls } from '../../plan/calls';
import type { Plan } from '../../plan/types';
import type { Weighing } from './types';

/**
 * What the app and the reports count unless told otherwise. It is never the addresses estimated from ranges, which
 * overstate a city several times over. The command's figures do default to those: see `demandOf`.
 */
export function leadingWeighing({ addresses, population, calls }: Plan): Weighing {
  if (addresses.length > 0) return 'addresses';
  if (population.some((block) => block.population > 0)) return 'population';
  return placedCalls(calls).some((call) => (call.weight ?? 1) > 0) ? 'calls' : 'road-miles';
}
