<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import Upload from '@lucide/svelte/icons/upload';
  import X from '@lucide/svelte/icons/x';
  import { pointFeature } from '../../../geo/features';
  import type { LonLat } from '../../../geo/types';
  import { counted } from '../../../plan/words';
  import MapClick from '../../map/MapClick.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { answer } from '../../state/answer.svelte';
  import { ask, host } from '../../state/engine';
  import { downloadCsv, readPicked, type PickedFile } from '../../state/files';
  import { withReader } from '../../state/reader';
  import { colour } from '../../state/theme.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import AddressPicker from '../../ui/AddressPicker.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Empty from '../../ui/Empty.svelte';
  import FileButton from '../../ui/FileButton.svelte';
  import Notes from '../../ui/Notes.svelte';
  import PointDrives from './PointDrives.svelte';
  import { points } from './points.svelte';

  // The newest point is shown until another is chosen.
  let chosen = $derived(points.all.length - 1);
  let notes = $state.raw<string[]>([]);
  const point = $derived(points.all[chosen]);
  const drives = answer('places.drives', () => (point ? [point] : null));
  const shapes = $derived(
    points.all.map(({ point, lon, lat }, i) =>
      pointFeature([lon, lat], {
        colour: colour(i === chosen ? 'accent' : 'ink-soft'),
        width: i === chosen ? 9 : 6,
        label: point,
      }),
    ),
  );

  async function load(picked: PickedFile[]): Promise<void> {
    const loaded = await attempt(() =>
      withReader(async (reader) => reader.points(await readPicked(picked), await host().intakeContext(false))),
    );
    if (!loaded) return;
    points.all = [...points.all, ...loaded.points];
    notes = loaded.notes;
    view.fit(loaded.points.map(({ lon, lat }): LonLat => [lon, lat]));
  }

  async function exportAll(): Promise<void> {
    const { rows } = await ask('places.miles', points.all);
    const cells = rows.map(({ station, point, miles }) => [station, point, miles ?? 'no route']);
    downloadCsv('Station miles', ['station', 'point', 'miles'], cells);
  }
</script>

<MapClick onclick={(position) => points.drop(position)} cursor="crosshair" />
<MapShapes {shapes} />

{#if !point}
  <Empty icon={MapPin} title="Miles from every station">
    <p>
      Click the map to drop as many points as you like, add them by address, or load a table with point, lat and lon.
    </p>
  </Empty>
{/if}
<AddressPicker label="Add a point by address" onpick={(position, label) => points.drop(position, label)} />
<div class="row wrap">
  <FileButton onpick={load} pick="files"><Upload />Load points</FileButton>
  {#if point}
    <button class="button" onclick={() => attempt(exportAll)}><Download />Export all</button>
    <button class="button quiet" onclick={() => (points.all = [])}>Clear</button>
  {/if}
</div>
<Notes {notes} />
{#if point}
  <div class="row">
    <select class="grow" aria-label="Point" bind:value={chosen}>
      {#each points.all as { point }, i (i)}<option value={i}>Point {point}</option>{/each}
    </select>
    <span class="soft">of {counted(points.all.length, 'point')}</span>
    <button
      class="button icon"
      aria-label="Remove this point"
      onclick={() => (points.all = points.all.toSpliced(chosen, 1))}
    >
      <X />
    </button>
  </div>
  <Answered answer={drives} waiting="Measuring">
    {#snippet children(value)}<PointDrives {...value} />{/snippet}
  </Answered>
{/if}
