import { untrack } from 'svelte';
import type { AnswerTo, ArgumentsOf, QuestionName } from '../../engine/engine';
import { ask } from './engine';
import { session } from './session.svelte';
import { explain } from './toasts.svelte';

export interface Answer<Value> {
  /** The last answer stays while the next is worked out, so the panel does not blink. */
  readonly value: Value | undefined;
  readonly error: string;
  readonly loading: boolean;
}

/**
 * Keeps the answer to a question up to date as its arguments and the plan change. With null for arguments nothing is
 * asked. Only one question is out at a time, and an answer that has gone stale on the way is dropped.
 */
export function answer<Name extends QuestionName>(
  name: Name,
  // The second half makes TypeScript read a returned list as a tuple.
  argumentsOf: () => (ArgumentsOf<Name> & ([] | unknown[])) | null,
): Answer<AnswerTo<Name>> {
  let value = $state.raw<AnswerTo<Name>>();
  let error = $state('');
  let loading = $state(false);
  let wanted: ArgumentsOf<Name> | null = null;
  let asking = false;
  // As text, so that equal arguments in new objects are not asked again.
  const asked = $derived(JSON.stringify([session.revision, argumentsOf()]));

  async function run(): Promise<void> {
    asking = true;
    while (wanted) {
      const args = wanted;
      const [result] = await Promise.allSettled([ask(name, ...args)]);
      if (wanted !== args) continue;
      [value, error] = result.status === 'fulfilled' ? [result.value, ''] : [undefined, explain(result.reason)];
      [wanted, loading] = [null, false];
    }
    asking = false;
  }

  $effect(() => {
    void asked;
    wanted = untrack(() => $state.snapshot(argumentsOf())) as ArgumentsOf<Name> | null;
    loading = wanted !== null;
    if (!wanted) [value, error] = [undefined, ''];
    else if (!asking) void run();
    return () => (wanted = null);
  });

  return {
    get value() {
      return value;
    },
    get error() {
      return error;
    },
    get loading() {
      return loading;
    },
  };
}
