<!-- @component Schools, nursing homes and other sites that have a box of their own. -->
<script lang="ts">
  import type { SpecialColumn, SpecialRow } from '../../../analysis/cards/setup/special-boxes';
  import { pointFeature } from '../../../geo/features';
  import type { LonLat } from '../../../geo/types';
  import { counted } from '../../../plan/words';
  import MapClick from '../../map/MapClick.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { colour } from '../../state/theme.svelte';
  import Notes from '../../ui/Notes.svelte';
  import PlacePicker from '../../ui/PlacePicker.svelte';
  import type { SheetColumn, SheetRow, TypedCell } from '../../ui/sheet/cells';
  import { SheetState } from '../../ui/sheet/sheet-state.svelte';
  import Sheet from '../../ui/sheet/Sheet.svelte';
  import Spinner from '../../ui/Spinner.svelte';
  import { performAndShow } from '../../state/perform-and-show';

  const UNPLACED = 'This address was not found. Correct it, or place the box on the map.';
  const shown = answer('setups.specialBoxes', () => []);
  const specials = $derived(shown.value ?? []);
  const columns = $derived<(SheetColumn & { id: Exclude<SpecialColumn, 'lon' | 'lat'> })[]>([
    { id: 'box', label: 'Box', width: 4.5 },
    { id: 'name', label: 'Name', width: 13.5 },
    { id: 'address', label: 'Address', width: 10 },
    { id: 'community', label: 'Community', width: 8 },
    {
      id: 'agency',
      label: 'Agency',
      width: 4.5,
      choices: [...new Set(session.plan.stations.map(({ agency }) => agency))],
    },
    { id: 'effective', label: 'Effective', width: 6 },
  ]);
  const rows = $derived<SheetRow[]>([
    ...specials.map((special, i) => ({
      key: String(i),
      cells: columns.map(({ id }) => ({
        text: special[id],
        hint: id === 'agency' ? special.assumedAgency : '',
        warning: id === 'address' && !special.position ? UNPLACED : '',
      })),
    })),
    { key: String(specials.length), cells: [{ text: '', hint: 'Number' }] },
  ]);

  function onedit(typed: TypedCell[]): Promise<void> {
    const cells = typed.map(({ row, column, text }) => ({ row, column: columns[column].id, text }));
    return performAndShow(shown, 'setups.editSpecialBoxes', cells);
  }
  const sheet = new SheetState(() => ({ columns, rows, onedit, grows: true }));
  const current = $derived<SpecialRow | undefined>(specials[sheet.active.row]);
  const unplaced = $derived(specials.filter(({ position }) => !position).length);
  let placing = $state(false);

  async function place([lon, lat]: LonLat): Promise<void> {
    const cells = Object.entries({ lon, lat }).map(([column, degrees]) => ({
      row: sheet.active.row,
      column: column as SpecialColumn,
      text: String(degrees),
    }));
    if (await session.perform('setups.editSpecialBoxes', cells)) placing = false;
  }

  function find(key: string): void {
    const row = specials.findIndex(({ box }) => key === `box:${box}`);
    if (row >= 0) sheet.goTo({ row, column: 0 });
  }

  $effect(() => {
    if (current?.position) view.reveal([current.position]);
  });
</script>

{#if shown.error}<Notes problem notes={[shown.error]} />
{:else if !shown.value}<Spinner text="Reading the special boxes" />
{:else}
  <div class="row wrap" aria-busy={shown.loading}>
    <p class="grow">
      {#if specials.length === 0}No site has a box of its own yet.{:else}{counted(
          specials.length,
          'site has a box of its own',
          'sites have a box of their own',
        )}.{/if}
      {#if unplaced > 0}<strong class="danger">{unplaced} could not be placed.</strong>{/if}
    </p>
    <div class="row">
      <button class="button small" onclick={() => sheet.goTo({ row: specials.length, column: 0 })}>Add one</button>
      <button
        class="button small"
        disabled={!current}
        onclick={() => route.select({ box: current?.box, part: '', card: '' })}
      >
        Its responses
      </button>
      <button class="button small" disabled={!current} onclick={() => (placing = true)}>Place on the map</button>
      <button
        class="button small"
        disabled={!current}
        onclick={() => onedit([{ row: sheet.active.row, column: 0, text: '' }])}
      >
        Remove
      </button>
    </div>
  </div>
  {#if placing && current}<PlacePicker what="box {current.box}" onpick={place} oncancel={() => (placing = false)} />
  {:else}<MapClick onclick={(_, key) => find(key)} />{/if}
  <Sheet label="Special boxes" {sheet} corner="Setup" cornerWidth={5}>
    {#snippet heading(index)}
      {#if specials[index]?.hasSetup}Its own{:else if specials[index]}<span class="badge">County</span>{:else}<span
          class="soft"
        >
          New
        </span>{/if}
    {/snippet}
  </Sheet>
  <p class="soft small">
    Type a box number in the last row to add one, or paste rows from Excel. A call at its address gets its response, not
    that of the box around it.
  </p>
  <MapShapes
    shapes={current?.position
      ? [pointFeature(current.position, { colour: colour('map-selected'), width: 9, tip: `Box ${current.box}` })]
      : []}
  />
{/if}
