<!-- @component The responses of a box, or with `*` of the county, and the boxes that they serve. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { counted, listed } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { session } from '../../state/session.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Spinner from '../../ui/Spinner.svelte';
  import BoxPicker from '../BoxPicker.svelte';
  import ChooseOnMap from '../ChooseOnMap.svelte';
  import SetupGrid from './SetupGrid.svelte';
  import SetupWarnings from './SetupWarnings.svelte';

  const { box, chooser }: { box: string; chooser: Snippet } = $props();
  const shown = answer('setups.responses', () => [box]);
  const setup = $derived(shown.value);
  const own = $derived(setup?.types.filter(({ source }) => source === 'own') ?? []);
  const others = $derived(setup?.boxes.filter((id) => id !== box) ?? []);
  let sharing = $state(false);

  async function share(boxes: string[]): Promise<void> {
    if (await session.perform('setups.share', box, boxes)) sharing = false;
  }
</script>

{#if sharing && setup}
  <h2>Use the setup of box {box} for other boxes</h2>
  <BoxPicker {box} without={setup.boxes} action="Use it for" onpick={share} oncancel={() => (sharing = false)}>
    It takes the place of their own responses, and from then on a change to it changes them all.
  </BoxPicker>
{:else}
  <ChooseOnMap />
  <div class="row wrap" aria-busy={shown.loading}>
    {@render chooser()}
    <p class="grow about">
      {#if box === '*'}For every box that has none of its own. Click a box to see its setup.
      {:else if !setup}…
      {:else if own.length === 0}It inherits every response. Type over one to make it this box’s own.
      {:else if others.length > 0}One setup serves {counted(setup.boxes.length, 'box', 'boxes')}: {listed(
          setup.boxes,
          4,
        )}.
      {:else}This setup serves only this box.{/if}
    </p>
    {#if box !== '*' && own.length > 0}
      <div class="row">
        <button class="button small" onclick={() => (sharing = true)}>Add boxes</button>
        {#if others.length > 0}
          <button class="button small" onclick={() => session.perform('setups.separate', box)}>
            Separate {box}
          </button>
        {/if}
      </div>
    {/if}
  </div>
  {#if shown.error}<Notes problem notes={[shown.error]} />
  {:else if !setup}<Spinner text="Reading the setup" />
  {:else}
    <SetupGrid {box} {setup} {shown}><SetupWarnings {box} {setup} /></SetupGrid>
  {/if}
{/if}

<style>
  .about {
    min-width: 12rem;
  }
</style>
