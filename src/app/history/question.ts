import type { HistoryQuestion } from '../../analysis/history/types';
import { chosenArea } from '../coverage/review/question';
import { route } from '../state/route.svelte';

// The filter lives in the URL, where every tab shares it.

/** `calls` in the URL is blank for emergencies, this for every call, or a priority after `PRIORITY`. */
export const EVERY_CALL = 'all';
export const PRIORITY = 'priority:';

export function chosenQuestion(): HistoryQuestion {
  const { function: fn, calls = '', type, from, to } = route.params;
  return {
    function: fn,
    emergencies: !calls,
    priorities: calls.startsWith(PRIORITY) ? [calls.slice(PRIORITY.length)] : undefined,
    type,
    area: chosenArea(),
    from,
    to,
  };
}

/** An option in the URL, or else the first. */
export function chosenOption<Value extends string>(name: string, options: readonly Value[], usual = options[0]): Value {
  return options.find((one) => one === route.params[name]) ?? usual;
}
