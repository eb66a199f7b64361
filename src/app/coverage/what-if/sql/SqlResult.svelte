<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { waysToPlace, type PlacedBy } from '../../../../analysis/sql/result-places';
  import type { ExportFormat } from '../../../../formats/write/types';
  import { counted, formatCount } from '../../../../plan/words';
  import { attempt } from '../../../state/toasts.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import Popover from '../../../ui/Popover.svelte';
  import type { SqlPreview } from '../analyst';
  import { defaultColourColumn, rowKey } from './drawing';
  import { query } from './query.svelte';
  import ResultMap from './ResultMap.svelte';
  import ResultTable from './ResultTable.svelte';

  const PLACINGS = { point: 'Points', road: 'Roads', box: 'Boxes', station: 'Stations' };
  const FORMATS: [ExportFormat, label: string, needsPlaces: boolean][] = [
    ['xlsx', 'Excel workbook', false],
    ['csv', 'CSV', false],
    ['geojson', 'GeoJSON', true],
    ['kml', 'KML, for Google Earth', true],
    ['shapefile', 'Zipped shapefile', true],
  ];

  const { result, stale }: { result: SqlPreview & { notes: string[] }; stale: boolean } = $props();
  const ways = $derived(waysToPlace(result.columns));
  let placedBy = $derived<PlacedBy | ''>(ways[0] ?? '');
  let colourColumn = $derived(defaultColourColumn(result));
  const notes = $derived([
    ...(stale ? ['The plan has changed since this ran. Run it again.'] : []),
    ...(result.total > result.rows.length
      ? [`The table and the map show the first ${formatCount(result.rows.length)} rows. An export has them all.`]
      : []),
    ...result.notes,
  ]);
</script>

<div class="row wrap tools">
  <p class="lead grow" role="status">{result.total === 0 ? 'No rows' : counted(result.total, 'row')}</p>
  {#if ways.length > 0 && result.total > 0}
    <label class="field">
      <span>On the map</span>
      <select bind:value={placedBy}>
        {#each ways as way (way)}<option value={way}>{PLACINGS[way]}</option>{/each}
        <option value="">Nothing</option>
      </select>
    </label>
    <label class="field">
      <span>Colour by</span>
      <select bind:value={colourColumn} disabled={!placedBy}>
        <option value={-1}>One colour</option>
        {#each result.columns as column, i (i)}<option value={i}>{column}</option>{/each}
      </select>
    </label>
  {/if}
  <Popover>
    {#snippet button()}<Download />Export{/snippet}
    {#each FORMATS.filter(([, , needsPlaces]) => !needsPlaces || (ways.length > 0 && !stale)) as [format, label] (format)}
      <button class="choice" onclick={() => attempt(() => query.export(format, placedBy || undefined))}>{label}</button>
    {/each}
  </Popover>
</div>
<Notes {notes} />
{#if result.total > 0}
  <ResultTable {result} keyOf={(row) => rowKey(result, placedBy, row)} />
  {#if placedBy && !stale}<ResultMap {result} {placedBy} {colourColumn} />{/if}
{/if}

<style>
  .tools {
    align-items: end;
  }
  select {
    max-width: 10rem;
  }
</style>
