<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import X from '@lucide/svelte/icons/x';
  import type { NamedPoint } from '../../../../county/miles/points';
  import { pointFeature } from '../../../../geo/features';
  import type { LonLat } from '../../../../geo/types';
  import { counted } from '../../../../plan/words';
  import MapClick from '../../../map/MapClick.svelte';
  import MapOverlay from '../../../map/MapOverlay.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { view } from '../../../map/view.svelte';
  import { host } from '../../../state/engine';
  import { readPicked, type PickedFile } from '../../../state/files';
  import { withReader } from '../../../state/reader';
  import { colour } from '../../../state/theme.svelte';
  import { attempt } from '../../../state/toasts.svelte';
  import AddressPicker from '../../../ui/AddressPicker.svelte';
  import FileButton from '../../../ui/FileButton.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import VirtualList from '../../../ui/VirtualList.svelte';

  let { points = $bindable() }: { points: NamedPoint[] } = $props();
  let notes = $state.raw<string[]>([]);

  function add([lon, lat]: LonLat, name = ''): void {
    let number = points.length + 1;
    while (points.some(({ point }) => point === `Candidate ${number}`)) number++;
    points = [...points, { point: name || `Candidate ${number}`, lon, lat }];
  }

  async function load(picked: PickedFile[]): Promise<void> {
    const loaded = await withReader(async (reader) =>
      reader.points(await readPicked(picked), await host().intakeContext(false)),
    );
    [points, notes] = [[...points, ...loaded.points], loaded.notes];
    view.fit(points.map(({ lon, lat }): LonLat => [lon, lat]));
  }
</script>

<AddressPicker label="Add a candidate by address" onpick={add} />
<div class="row">
  <span class="soft grow">{counted(points.length, 'candidate')}</span>
  {#if points.length > 0}<button class="button quiet" onclick={() => (points = [])}>Clear</button>{/if}
  <FileButton pick="files" onpick={(picked) => attempt(() => load(picked))}><Upload />Load a table</FileButton>
</div>
<Notes {notes} />
<VirtualList items={points} label="Candidates" keyOf={(_, i) => `candidate:${i}`}>
  {#snippet children({ point }, i)}<div class="row">
      <span class="grow clip">{point}</span>
      <button class="button icon small" aria-label="Remove {point}" onclick={() => (points = points.toSpliced(i, 1))}>
        <X />
      </button>
    </div>{/snippet}
</VirtualList>

<MapClick onclick={(position) => add(position)} cursor="crosshair" />
<MapOverlay at="hint">Click to add a candidate site.</MapOverlay>
<MapShapes
  shapes={points.map(({ point, lon, lat }, i) =>
    pointFeature([lon, lat], { colour: colour('ink-soft'), label: point, key: `candidate:${i}` }),
  )}
/>
