import { USUAL_DRAWN_MINUTES, type ReplayQuestion } from '../../../analysis/replay/types';
import { hasHistory } from '../../past-calls/sides';
import { route } from '../../state/route.svelte';
import { session } from '../../state/session.svelte';
import { chosenQuestion } from '../question';

export const usualFunction = (): string =>
  session.plan.functions.includes('Engine') ? 'Engine' : (session.plan.functions[0] ?? '');

/** A blank is none. */
export const numberIn = (param: string): number | undefined =>
  route.params[param] ? Number(route.params[param]) : undefined;

/** Null while a plan with no history has no rate of calls. */
export function replayQuestion(): ReplayQuestion | null {
  const asked = { byResponses: route.params.asks === 'responses', growth: (numberIn('growth') ?? 0) / 100 };
  if (hasHistory()) return { ...chosenQuestion(), function: route.params.function ?? usualFunction(), ...asked };
  const perDay = numberIn('rate');
  return perDay === undefined
    ? null
    : { function: 'Engine', ...asked, drawn: { perDay, minutes: numberIn('stay') ?? USUAL_DRAWN_MINUTES } };
}
