<!-- @component The open proposal's steps, and what can be done with it. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Printer from '@lucide/svelte/icons/printer';
  import Trash from '@lucide/svelte/icons/trash';
  import { counted, listed } from '../../../plan/words';
  import { binder } from '../../boxes/cards/binder.svelte';
  import { ask } from '../../state/engine';
  import { manage } from '../../state/proposal-actions';
  import { attempt, toasts } from '../../state/toasts.svelte';
  import Popover from '../../ui/Popover.svelte';
  import Progress from '../../ui/Progress.svelte';
  import Spinner from '../../ui/Spinner.svelte';
  import ToolButtons from './ToolButtons.svelte';

  const MOST_STEPS = 4;
  const { name, steps }: { name: string; steps: readonly string[] } = $props();
  let finding = $state(false);

  async function print(): Promise<void> {
    finding = true;
    const boxes = await ask('whatIf.changedBoxCards').finally(() => (finding = false));
    if (boxes.length > 0) await binder.print(boxes, `${counted(boxes.length, 'box', 'boxes')} (${name})`);
    else toasts.tell('Every alarm sends the same units as before, so no printed card needs replacing.');
  }

  function discard(): void {
    void manage(`discard “${name}”`, { kind: 'remove-proposal', name });
  }
</script>

<div class="stack">
  <div class="row">
    <h2 class="grow">{steps.length > 0 ? `What if we ${listed([...new Set(steps)], MOST_STEPS)}?` : name}</h2>
    <button class="button icon screen-only" aria-label="Discard" title="Discard this proposal" onclick={discard}>
      <Trash />
    </button>
  </div>
  {#if binder.progress}
    <Progress {...binder.progress} oncancel={() => binder.cancel()} />
  {:else if finding}
    <Spinner text="Finding the box cards that change" />
  {:else}
    <div class="row wrap screen-only">
      <button class="button" title="The boxes where some alarm would send other units" onclick={() => attempt(print)}>
        <Printer />Print the changed cards
      </button>
      <Popover>
        {#snippet button()}<Plus />And also{/snippet}
        <ToolButtons kind="choice" />
      </Popover>
    </div>
  {/if}
</div>
