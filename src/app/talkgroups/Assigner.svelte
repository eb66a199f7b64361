<!-- @component Puts agencies or single boxes on a talkgroup, by clicking the map or by name. -->
<script lang="ts">
  import type { TalkgroupAssignments } from '../../engine/questions';
  import { counted } from '../../engine/vocabulary';
  import type { LonLat } from '../../geo/types';
  import MapClick from '../map/MapClick.svelte';
  import MapOverlay from '../map/MapOverlay.svelte';
  import { ask } from '../state/engine';
  import { lights } from '../state/hover.svelte';
  import { session } from '../state/session.svelte';
  import { toasts } from '../state/toasts.svelte';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';

  const { assignments, colourOf }: { assignments: TalkgroupAssignments; colourOf: (talkgroup: string) => string } =
    $props();
  const { talkgroups, agencies, setApart } = $derived(assignments);
  const SCOPES = [
    { value: 'agency', label: 'A whole agency' },
    { value: 'box', label: 'A single box' },
  ];
  let picked = $state('');
  let listedBox = $state('');
  let scope = $state('agency');
  const brush = $derived(talkgroups.some(({ talkgroup }) => talkgroup === picked) ? picked : '');

  const putAgency = (id: string, talkgroup: string): Promise<boolean> =>
    session.apply(ask('putAgencyOnTalkgroup', id, talkgroup));
  const putBox = (id: string, talkgroup: string): Promise<boolean> =>
    session.apply(ask('putBoxOnTalkgroup', id, talkgroup));

  async function paint(position: LonLat): Promise<void> {
    if (!brush) return toasts.tell('First choose a talkgroup under “Assign on the map”.');
    const id = await ask('areaBoxAt', position);
    const box = session.plan.boxes.find((one) => one.id === id);
    if (!box) toasts.tell('That place is in no box.');
    else if (scope === 'box' || !box.agency) await putBox(box.id, brush);
    else await putAgency(box.agency, brush);
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (picked = '')} />
<MapClick onclick={paint} cursor={brush ? 'crosshair' : ''} />
{#if brush}
  <MapOverlay at="hint">
    Click {scope === 'box' ? 'a box' : 'an agency'} to put it on <strong>{brush}</strong>. <kbd>Esc</kbd> stops.
  </MapOverlay>
{/if}

{#snippet choices()}
  {#each talkgroups as { talkgroup } (talkgroup)}<option>{talkgroup}</option>{/each}
{/snippet}

<div class="stack screen-only all">
  <Section title="Assign on the map">
    <div class="row wrap" role="group" aria-label="Talkgroup to assign">
      {#each talkgroups as { talkgroup } (talkgroup)}
        <button
          class="button brush"
          aria-pressed={talkgroup === brush}
          onclick={() => (picked = talkgroup === brush ? '' : talkgroup)}
        >
          <span class="swatch" style:color={colourOf(talkgroup)}></span>{talkgroup}
        </button>
      {/each}
    </div>
    <!-- A box that is only worked out has no row to hold a talkgroup. -->
    {#if session.plan.rowCounts.boxes > 0}
      <Segmented label="Each click assigns" options={SCOPES} value={scope} onchange={(value) => (scope = value)} />
    {/if}
    {#if brush && scope === 'box'}
      <!-- Arrow keys change a closed list at every step, so it takes a button to assign. -->
      <div class="row">
        <select class="grow" aria-label="Box to put on {brush}" bind:value={listedBox}>
          <option value="" disabled>Or choose the box by number</option>
          {#each session.plan.boxes.filter(({ kind }) => kind === 'area') as { id } (id)}<option>{id}</option>{/each}
        </select>
        <button class="button" disabled={!listedBox} onclick={() => putBox(listedBox, brush)}>Put it on {brush}</button>
      </div>
    {/if}
  </Section>

  {#if setApart.length > 0}
    <Section title="Boxes with their own talkgroup">
      {#each setApart as { box, talkgroup, usual } (box)}
        <div class="row" {@attach lights(`box:${box}`)}>
          <span class="swatch" style:color={colourOf(talkgroup)}></span>
          <span class="grow">Box {box} is on {talkgroup}</span>
          <button class="button small" aria-label="Box {box}: follow its agency" onclick={() => putBox(box, usual)}>
            Follow its agency
          </button>
        </div>
      {/each}
    </Section>
  {/if}

  <details>
    <summary>Assign by name: {counted(agencies.length, 'agency', 'agencies')}</summary>
    {#each agencies as { id, name, talkgroup, assumed } (id)}
      <label class="row agency" {@attach lights(`agency:${id}`)}>
        <span class="swatch" style:color={colourOf(talkgroup)}></span>
        <span class="grow">{name}</span>
        <select
          aria-label="Talkgroup of {name}"
          value={assumed ? '' : talkgroup}
          onchange={(event) => putAgency(id, event.currentTarget.value)}
        >
          {#if assumed}<option value="" disabled>{talkgroup} (assumed)</option>{/if}
          {@render choices()}
        </select>
      </label>
    {/each}
  </details>
</div>

<style>
  .all {
    gap: var(--space-4);
  }
  .brush {
    flex: auto;
  }
  .agency {
    padding: 0.15rem 0;
  }
</style>
