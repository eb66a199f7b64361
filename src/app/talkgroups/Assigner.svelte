<!-- @component Puts agencies or single boxes on a talkgroup, by clicking the map or by name. -->
<script lang="ts">
  import type { TalkgroupAssignments } from '../../engine/questions/zones';
  import type { LonLat } from '../../geo/types';
  import { counted } from '../../plan/words';
  import MapClick from '../map/MapClick.svelte';
  import MapOverlay from '../map/MapOverlay.svelte';
  import { ask } from '../state/engine';
  import { session } from '../state/session.svelte';
  import { toasts } from '../state/toasts.svelte';
  import Picker from '../ui/Picker.svelte';
  import { boxChoices } from '../ui/plan-choices';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import VirtualList from '../ui/VirtualList.svelte';

  const { assignments, colourOf }: { assignments: TalkgroupAssignments; colourOf: (talkgroup: string) => string } =
    $props();
  const { talkgroups, agencies, overrides } = $derived(assignments);
  const SCOPES = [
    { value: 'agency', label: 'A whole agency' },
    { value: 'box', label: 'A single box' },
  ];
  let picked = $state('');
  let listedBox = $state('');
  let scope = $state('agency');
  const brush = $derived(talkgroups.some(({ talkgroup }) => talkgroup === picked) ? picked : '');

  const putAgency = (id: string, talkgroup: string): Promise<boolean> =>
    session.perform('zones.moveAgency', id, talkgroup);
  const putBox = (id: string, talkgroup: string): Promise<boolean> => session.perform('zones.moveBox', id, talkgroup);

  async function paint(position: LonLat): Promise<void> {
    if (!brush) return toasts.tell('First choose a talkgroup under “Assign on the map”.');
    const id = await ask('zones.areaBoxAt', position);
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
      <div class="row">
        <Picker
          label="Box to put on {brush}"
          placeholder="Or choose the box by number"
          choices={boxChoices(session.plan.boxes.filter(({ kind }) => kind === 'area'))}
          bind:value={listedBox}
        />
        <button class="button" disabled={!listedBox} onclick={() => putBox(listedBox, brush)}>Put it on {brush}</button>
      </div>
    {/if}
  </Section>

  {#if overrides.length > 0}
    <Section title="Boxes with their own talkgroup">
      <VirtualList items={overrides} label="Boxes with their own talkgroup" keyOf={({ box }) => `box:${box}`}>
        {#snippet children({ box, talkgroup, usual })}<div class="row line">
            <span class="swatch" style:color={colourOf(talkgroup)}></span>
            <span class="grow">Box {box} is on {talkgroup}</span>
            <button class="button small" aria-label="Box {box}: follow its agency" onclick={() => putBox(box, usual)}>
              Follow its agency
            </button>
          </div>{/snippet}
      </VirtualList>
    </Section>
  {/if}

  <details>
    <summary>Assign by name: {counted(agencies.length, 'agency', 'agencies')}</summary>
    <VirtualList items={agencies} label="Agencies" keyOf={({ id }) => `agency:${id}`}>
      {#snippet children({ id, name, talkgroup, assumed })}<label class="row line">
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
        </label>{/snippet}
    </VirtualList>
  </details>
</div>

<style>
  .all {
    gap: var(--space-4);
  }
  .brush {
    flex: auto;
  }
  .line {
    padding: 0.15rem 0;
  }
</style>
