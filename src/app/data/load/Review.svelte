<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { counted } from '../../../plan/words';
  import { session } from '../../state/session.svelte';
  import FileButton from '../../ui/FileButton.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Progress from '../../ui/Progress.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import type { Reading } from '../../worker/reader';
  import FormsCard from './FormsCard.svelte';
  import LayerCard from './LayerCard.svelte';
  import LayerPreview from './LayerPreview.svelte';
  import { loading } from './loading.svelte';
  import { isStuck } from './stuck';

  const { reading }: { reading: Reading } = $props();
  const used = $derived(reading.layers.filter(({ role, forms }) => role || forms?.isSkipped === false));
  // Sorted once, so that a card does not jump away when its role is changed.
  const skippedIds = untrack(() => reading.layers.filter((layer) => !used.includes(layer)).map(({ id }) => id));
  const inOrder = $derived(
    reading.layers.toSorted((a, b) => Number(skippedIds.includes(a.id)) - Number(skippedIds.includes(b.id))),
  );
  const onlyForms = $derived(used.every(({ forms }) => forms));
  const stuck = $derived(used.filter(isStuck));
  const asked = $derived(
    reading.layers.flatMap(({ questions }) => questions).filter(({ state }) => state === 'assumed').length,
  );

  const openId = $derived(
    loading.openId ??
      (used.find(({ problems }) => problems.length > 0) ?? (reading.layers.length === 1 ? reading.layers[0] : null))
        ?.id,
  );
  const lacksRoads = $derived(loading.asNewPlan && used.length > 0 && !used.some(({ role }) => role === 'roads'));

  function setTarget(target: string): void {
    loading.asNewPlan = target === 'new';
    void loading.read();
  }
</script>

<div class="row">
  <p class="lead grow">
    {#if stuck.length > 0}{counted(stuck.length, 'layer needs', 'layers need')} your answer before loading.
    {:else if used.length > 0 && onlyForms}The chief’s forms are ready to load.
    {:else if used.length > 0 && asked > 0}{counted(used.length, 'layer is', 'layers are')} ready. Check {asked > 1
        ? `the ${asked} answers`
        : 'the answer'} that Boxcard chose.
    {:else if used.length > 0}{counted(used.length, 'layer is', 'layers are')} ready. Open one to check Boxcard’s guesses.
    {:else}Nothing here can be loaded yet.{/if}
  </p>
  <FileButton pick="files" onpick={(files) => loading.add(files)}><Plus />Add files</FileButton>
</div>
<Notes problem notes={reading.failures.map(({ file, message }) => `${file}: ${message}`)} />
{#if loading.left && session.shownRevision > loading.left.report.revision}
  <Notes
    notes={[
      'You have edited the plan since these files were loaded. Loading again replaces their tables, and with them any edits to those tables. Undo brings them back.',
    ]}
  />
{/if}
{#if lacksRoads}<Notes notes={['A new plan needs roads before it can measure anything. Add them now or later.']} />{/if}
<div class="stack">
  {#each inOrder as layer (layer.id)}
    {#if layer.forms}<FormsCard {layer} {...layer.forms} />
    {:else}<LayerCard
        {layer}
        open={layer.id === openId}
        ontoggle={(open) => (loading.openId = open ? layer.id : '')}
      />{/if}
  {/each}
  {#each reading.ignored as { file, reason }, i (i)}<p class="soft small">{file} is left out. {reason}</p>{/each}
</div>
<LayerPreview layers={used} {openId} />

<footer class="stack">
  {#if loading.progress}
    <Progress {...loading.progress} oncancel={() => loading.cancel()} />
  {:else}
    <div class="row wrap">
      <Segmented
        label="Load into"
        options={[
          { value: 'new', label: 'A new plan' },
          { value: 'open', label: session.plan.name },
        ]}
        value={loading.asNewPlan ? 'new' : 'open'}
        onchange={setTarget}
      />
      {#if loading.asNewPlan}<input class="grow" aria-label="Name of the new plan" bind:value={loading.name} />
      {:else}<span class="grow soft small">Its other tables are kept.</span>{/if}
      <button class="button" onclick={() => loading.leave()}>Cancel</button>
      <button class="button primary" disabled={stuck.length > 0 || used.length === 0} onclick={() => loading.finish()}>
        Load {used.length > 0 && onlyForms ? 'the forms' : counted(used.length, 'layer')}
      </button>
    </div>
  {/if}
</footer>

<style>
  footer {
    position: sticky;
    bottom: calc(-1 * var(--space-4));
    margin: auto calc(-1 * var(--space-4)) calc(-1 * var(--space-4));
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
</style>
