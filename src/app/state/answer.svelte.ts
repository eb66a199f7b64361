import { untrack } from 'svelte';
import type { AnswerTo, ArgumentsOf, QuestionName } from '../../engine/engine';
import { askWithTicket, host } from './engine';
import { session } from './session.svelte';
import { CANCELLED, slowWork } from './slow-work.svelte';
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
  /** Of the question that is out. */
  let ticket: number | null = null;
  // As text, so that equal arguments in new objects are not asked again.
  const asked = $derived(JSON.stringify([session.revision, argumentsOf()]));

  /** The engine gives up the question at its next step, if it has any. */
  function drop(): void {
    wanted = null;
    if (ticket === null) return;
    void host().cancel(ticket);
    slowWork.end(ticket);
  }

  function cancel(): void {
    drop();
    [value, error, loading] = [undefined, CANCELLED, false];
  }

  async function run(): Promise<void> {
    while (wanted) {
      const args = wanted;
      const [own, reply] = askWithTicket(name, args);
      slowWork.begin((ticket = own), cancel);
      const [result] = await Promise.allSettled([reply]);
      slowWork.end(own);
      if (wanted !== args) continue;
      [value, error] = result.status === 'fulfilled' ? [result.value, ''] : [undefined, explain(result.reason)];
      [wanted, loading] = [null, false];
    }
    ticket = null;
  }

  $effect(() => {
    void [asked, slowWork.retries];
    untrack(() => {
      wanted = $state.snapshot(argumentsOf()) as ArgumentsOf<Name> | null;
      loading = wanted !== null;
      if (!wanted || error === CANCELLED) [value, error] = [undefined, ''];
      if (wanted && ticket === null) void run();
    });
    return drop;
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
