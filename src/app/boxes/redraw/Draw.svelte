<script lang="ts">
  import BoxOutline from '../../map/BoxOutline.svelte';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import Consequences from '../proposals/Consequences.svelte';
  import MisfitRoads from './advice/MisfitRoads.svelte';
  import { drawing } from './drawing.svelte';
  import { TOOLS } from './tools/list';

  const tool = $derived(TOOLS.find(({ id }) => id === route.params.tool) ?? TOOLS[0]);
  const isShaded = $derived(route.params.shade === 'yes');
  const misfits = answer('firstDueMisfits', () => (isShaded ? [] : null));
  /** Counting up starts the tool afresh. */
  let tries = $state(0);

  function take(id: string): void {
    drawing.refusal = '';
    route.set({ tool: id });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    if (drawing.started) tries++;
    take(drawing.started ? tool.id : '');
  }
</script>

<svelte:window {onkeydown} />

<BoxOutline box={drawing.box || null} />
<div class="tools" role="group" aria-label="Drawing tools">
  {#each TOOLS as { id, label, about, icon: Icon } (id)}
    <button class="button" title={about} aria-pressed={id === tool.id} onclick={() => take(id)}><Icon />{label}</button>
  {/each}
</div>
{#if session.plan.boxes.length === 0}
  <Notes notes={['The plan has no boxes yet. Draw the first with New box, or load them in Data.']} />
{/if}
<div class="stack" aria-busy={drawing.pending > 0}>
  {#key `${tool.id} ${tries}`}<tool.component {...tool.props} />{/key}
  <Notes problem notes={drawing.refusal ? [drawing.refusal] : []} />
  <Notes notes={drawing.notes} />
</div>
<div class="stack" aria-busy={misfits.loading}>
  <label class="row soft small">
    <input type="checkbox" checked={isShaded} onchange={() => route.set({ shade: isShaded ? '' : 'yes' })} />
    Shade roads that are nearer another station
  </label>
  <Notes notes={misfits.error ? [misfits.error] : []} />
  {#if misfits.value}<MisfitRoads misfits={misfits.value} />{/if}
</div>
<Section title="Consequences"><Consequences /></Section>

<style>
  .tools {
    display: grid;
    grid-template-columns: repeat(6, minmax(0, 1fr));
    gap: var(--space-1);
  }
  .tools .button {
    flex-direction: column;
    gap: 0.1rem;
    padding: 0.35rem 0 0.25rem;
    font-size: 0.73rem;
  }
  .tools .button :global(svg) {
    font-size: var(--text-body);
  }
</style>
