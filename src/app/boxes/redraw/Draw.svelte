<script lang="ts">
  import BoxOutline from '../../map/BoxOutline.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { colour } from '../../state/theme.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import Consequences from '../proposals/Consequences.svelte';
  import { gradeLooks, SHADE } from './advice/misfit-shades';
  import { drawing } from './drawing.svelte';
  import { TOOLS } from './tools/list';

  const tool = $derived(TOOLS.find(({ id }) => id === route.params.tool) ?? TOOLS[0]);
  const isShaded = $derived(route.params.shade === 'yes');
  const misfits = answer('redraw.shadedMisfits', () => (isShaded ? [gradeLooks(SHADE)] : null));
  /** Counting up starts the tool afresh. */
  let tries = $state(0);

  function take(id: string): void {
    drawing.clearMessages();
    route.set({ tool: id });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    if (drawing.started) tries++;
    take(drawing.started ? tool.id : '');
  }

  // The base map's borders are quiet, and here they are the subject.
  $effect(() => {
    const { map } = view;
    if (!map) return;
    const [opacity, width] = [
      map.getPaintProperty('box-borders', 'line-opacity'),
      map.getPaintProperty('box-borders', 'line-width'),
    ];
    map.setPaintProperty('box-borders', 'line-opacity', 1);
    map.setPaintProperty('box-borders', 'line-width', ['interpolate', ['linear'], ['zoom'], 9, 0.7, 13, 2]);
    return () => {
      if (!view.isLive(map)) return;
      map.setPaintProperty('box-borders', 'line-opacity', opacity);
      map.setPaintProperty('box-borders', 'line-width', width);
    };
  });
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
    {#if isShaded}<span class="swatch" style:color={colour(SHADE)}></span>{/if}
  </label>
  <Notes notes={misfits.error ? [misfits.error] : []} />
  {#if misfits.value}<MapShapes shapes={misfits.value.roads} />{/if}
</div>
<Section title="Consequences">
  <Consequences>
    {#snippet unchanged()}
      <p class="lead">Nothing has changed yet.</p>
      <ol class="soft">
        <li>
          Zoom in to a border. <strong>Drag</strong> it, or <strong>Paint</strong> blocks from one box into another.
        </li>
        <li>See here who gets a closer or farther engine.</li>
        <li><strong>Submit</strong> the change. Until it is adopted, it is only a proposal.</li>
      </ol>
    {/snippet}
  </Consequences>
</Section>

<style>
  ol {
    display: grid;
    gap: var(--space-1);
    padding-left: 1.3rem;
    list-style: decimal;
  }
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
