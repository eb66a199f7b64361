<!-- @component Chooses a box, and changes its number and agency. -->
<script lang="ts">
  import { compareIds } from '../../../../plan/ids';
  import MapClick from '../../../map/MapClick.svelte';
  import MapOverlay from '../../../map/MapOverlay.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { agencyName } from '../../../state/names';
  import { session } from '../../../state/session.svelte';
  import { boxOfKey } from '../../box-key';
  import { showBoxes } from '../advice/show-boxes';
  import BoxSelect from '../BoxSelect.svelte';
  import ClassSelect from '../ClassSelect.svelte';
  import { drawing } from '../drawing.svelte';

  const box = $derived(drawing.box);
  let number = $derived(box);
  let boxClass = $state('');
  const chosen = answer('redraw.boxToRedraw', () => (box ? [box] : null));
  const free = answer('redraw.nextBoxNumber', () => (box ? [box, boxClass] : null));
  const agencies = $derived.by(() => {
    const { agencyNames, stations, boxes } = session.plan;
    const ids = [...Object.keys(agencyNames), ...[...stations, ...boxes].map(({ agency }) => agency)];
    return [...new Set(ids)].filter(Boolean).sort(compareIds);
  });

  function show(id: string): void {
    drawing.choose(id);
    void showBoxes([id]);
  }

  function renumber(event: SubmitEvent): void {
    event.preventDefault();
    void drawing.perform({ tool: 'renumber', box, number });
  }
</script>

<MapClick onclick={(_, key) => drawing.choose(boxOfKey(key))} />
<form class="fields" onsubmit={renumber}>
  <div class="whole"><BoxSelect label="Box" value={box} withSpecial onchange={show} /></div>
  {#if chosen.value}
    {@const { agency, agencyAssumed, kind } = chosen.value}
    <label class="field whole">
      <span>Home agency</span>
      <select
        value={agencyAssumed ? '' : agency}
        onchange={(event) => drawing.perform({ tool: 'agency', box, agency: event.currentTarget.value })}
      >
        <option value="">{agencyAssumed && agency ? `Assumed: ${agencyName(agency)}` : 'The nearest station’s'}</option>
        {#each agencies as id (id)}<option value={id}>{agencyName(id)}</option>{/each}
      </select>
    </label>
    <ClassSelect free={free.value} onchange={(name) => (boxClass = name)} />
    <label class="field"><span>Number</span><input bind:value={number} /></label>
    <button class="button" disabled={number.trim() === box}>Renumber</button>
    <p class="row whole soft small">
      {#if free.value}
        {@const next = free.value.number}
        <span class="grow">
          Next free number: <button type="button" class="link" onclick={() => (number = next)}>{next}</button>
        </span>
      {/if}
      {#if kind === 'special'}
        <button type="button" class="button small" onclick={() => drawing.perform({ tool: 'remove-special', box })}>
          Remove special box
        </button>
      {/if}
    </p>
  {/if}
</form>
{#if !box}<MapOverlay at="hint">Choose a tool to move a border, or click a box to renumber it.</MapOverlay>{/if}

<style>
  form {
    align-items: end;
  }
  div {
    min-width: 0;
  }
  .whole {
    grid-column: 1 / -1;
  }
</style>
