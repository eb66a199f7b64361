<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { ExportFormat } from '../../../formats/write/types';
  import type { Role } from '../../../plan/types';
  import { host } from '../../state/engine';
  import { download } from '../../state/files';
  import { session } from '../../state/session.svelte';
  import { attempt, toasts } from '../../state/toasts.svelte';
  import Popover from '../../ui/Popover.svelte';
  import { tableSpec } from './edit-rows';

  const FORMATS: [ExportFormat, string][] = [
    ['xlsx', 'Excel workbook'],
    ['csv', 'CSV'],
    ['geojson', 'GeoJSON'],
    ['kml', 'KML, for Google Earth'],
    ['shapefile', 'Zipped shapefile'],
  ];
  const { role }: { role: Role } = $props();
  const isLayer = $derived(tableSpec(role).shapes || tableSpec(role).columns.some(({ name }) => name === 'lon'));
  const hasOwnSystem = $derived(Object.values(session.plan.sources).some(({ crs }) => crs && crs !== 'EPSG:4326'));
  let system = $state('');
  let code = $state('');

  async function save(format: ExportFormat): Promise<void> {
    toasts.tell('Writing the file…');
    const { name, bytes, notes } = await host().exportTable(
      role,
      format,
      system === 'code' ? `EPSG:${code.replace(/\D/g, '')}` : system,
    );
    download(name, bytes);
    toasts.tell([`Exported ${name}.`, ...notes].join(' '));
  }
</script>

<Popover>
  {#snippet button()}<Download />Export{/snippet}
  <div class="stack">
    {#if isLayer}
      <label class="field">
        <span>Coordinate system</span>
        <select bind:value={system}>
          <option value="">WGS84 latitude and longitude</option>
          {#if hasOwnSystem}<option value="source">The county’s own, as loaded</option>{/if}
          <option value="code">Another, by EPSG code</option>
        </select>
      </label>
      {#if system === 'code'}<input aria-label="EPSG code" placeholder="2272" bind:value={code} />{/if}
    {/if}
    <div>
      {#each FORMATS as [format, label] (format)}<button class="choice" onclick={() => attempt(() => save(format))}>
          {label}
        </button>{/each}
    </div>
  </div>
</Popover>
