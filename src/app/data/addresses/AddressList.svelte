<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Upload from '@lucide/svelte/icons/upload';
  import type { Location } from '../../../county/locate/locate';
  import { LOCATION_COLUMNS, MATCH_METHODS } from '../../../county/locate/words';
  import { pointFeature } from '../../../geo/features';
  import type { LonLat } from '../../../geo/types';
  import { counted, formatCount } from '../../../plan/words';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { ask } from '../../state/engine';
  import { downloadCsv, readPicked, type PickedFile } from '../../state/files';
  import { lights } from '../../state/hover.svelte';
  import { withReader } from '../../state/reader';
  import { hrefTo } from '../../state/route.svelte';
  import { colour } from '../../state/theme.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import FileButton from '../../ui/FileButton.svelte';
  import Progress from '../../ui/Progress.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';

  const BATCH = 500;
  let pasted = $state('');
  let locations = $state.raw<Location[]>([]);
  let share = $state<number | null>(null);
  let only = $state('all');

  const numbered = $derived(locations.map((location, i) => ({ ...location, key: `address:${i}` })));
  const misses = $derived(numbered.filter(({ status }) => status !== 'matched'));
  const shapes = $derived(
    numbered.flatMap(({ lon, lat, key, address }) =>
      lon === null || lat === null
        ? []
        : pointFeature([lon, lat], { colour: colour('accent'), width: 5, key, tip: address }),
    ),
  );

  async function match(addresses: string[]): Promise<void> {
    const found: Location[] = [];
    try {
      for (share = 0; share !== null && found.length < addresses.length;) {
        found.push(...(await ask('places.locate', addresses.slice(found.length, found.length + BATCH))));
        if (share !== null) share = found.length / addresses.length;
      }
      if (share !== null) locations = found;
    } finally {
      share = null;
    }
    view.fit(shapes.map(({ geometry }) => geometry.coordinates as LonLat));
  }

  function load(picked: PickedFile[]): void {
    void attempt(async () => match(await withReader(async (reader) => reader.addresses(await readPicked(picked)))));
  }

  function save(): void {
    const cell = (value: unknown): string | number | null =>
      Array.isArray(value) ? value.join('; ') : (value as string);
    downloadCsv(
      'Matched addresses',
      LOCATION_COLUMNS,
      locations.map((one) => LOCATION_COLUMNS.map((name) => cell(one[name]))),
    );
  }
</script>

<label class="field">
  <span>Paste addresses, one to a line</span>
  <textarea rows={locations.length > 0 ? 3 : 10} bind:value={pasted}></textarea>
</label>
<div class="row">
  <button
    class="button primary"
    disabled={!pasted.trim() || share !== null}
    onclick={() => attempt(() => match(pasted.split('\n').filter((line) => line.trim())))}
  >
    Match them
  </button>
  <FileButton onpick={load}><Upload />Load a table with an address column</FileButton>
</div>
{#if share !== null}
  <Progress text="Matching" {share} oncancel={() => (share = null)} />
{:else if locations.length > 0}
  <div class="row">
    <p class="lead grow">
      {formatCount(locations.length - misses.length)} of {counted(locations.length, 'address', 'addresses')} matched.
    </p>
    <Segmented
      label="Show"
      options={[
        { value: 'all', label: 'All' },
        { value: 'misses', label: counted(misses.length, 'miss', 'misses') },
      ]}
      value={only}
      onchange={(value) => (only = value)}
    />
    <button class="button" onclick={save}><Download />Export</button>
  </div>
  <VirtualList items={only === 'all' ? numbered : misses} label="Matched addresses" rowHeight={3.1}>
    {#snippet children({ address, status, label, community, box, method, reason, suggestions, key })}
      {@const detail = method
        ? [label, community].filter(Boolean).join(', ')
        : `${reason} ${suggestions[0] ? `Did you mean “${suggestions[0]}”?` : ''}`}
      <a class="choice" href={hrefTo('dispatch', { address })} title={detail} {@attach lights(key)}>
        <span class="grow">
          <strong>{address || 'A blank row'}</strong><span class="clip soft small detail">{detail}</span>
        </span>
        {#if method}
          <span class="badge">{MATCH_METHODS[method]}</span><span class="badge good">
            {box === null ? 'No box' : `Box ${box}`}
          </span>
        {:else}
          <span class="badge caution">{status === 'ambiguous' ? 'Ambiguous' : 'Not found'}</span>
        {/if}
      </a>
    {/snippet}
  </VirtualList>
{/if}
<MapShapes {shapes} />

<style>
  .detail {
    display: block;
  }
</style>
