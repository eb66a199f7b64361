<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import { sitingStatusWords, sitingWords } from '../../../../analysis/siting/words';
  import { demandWords } from '../../../../county/demand/words';
  import { linesFeature, pointFeature } from '../../../../geo/features';
  import { stationLabel } from '../../../../plan/station-names';
  import { listed } from '../../../../plan/words';
  import MapLegend from '../../../map/MapLegend.svelte';
  import MapMarker from '../../../map/MapMarker.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import Pin from '../../../map/Pin.svelte';
  import { view } from '../../../map/view.svelte';
  import { downloadCsv } from '../../../state/files';
  import { lights } from '../../../state/hover.svelte';
  import { colour } from '../../../state/theme.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import { trySites } from '../../try-what-if';
  import type { SitingAnswer } from './search.svelte';

  const { siting, roads }: SitingAnswer = $props();
  const { goal, sites, dropped, basis, exact } = $derived(siting);
  const layers = $derived(
    [
      { label: 'Still not covered', colour: colour('series-1'), lines: roads.uncovered },
      { label: 'Gains cover', colour: colour('series-0'), lines: roads.gained },
      { label: 'Loses cover', colour: colour('danger'), lines: roads.lost },
    ].filter(({ lines }) => lines.length > 0),
  );
  const keyOf = (i: number): string => (sites[i].station ? `station:${sites[i].station}` : `site:${i}`);
  const shapes = $derived([
    ...layers.map(({ lines, colour }) => linesFeature(lines, { colour, width: 3.5, scaled: true })),
    ...sites.map(({ position }, i) =>
      pointFeature(position, { colour: colour('accent'), width: 16, opacity: 0.4, key: keyOf(i) }),
    ),
    ...dropped.map(({ position }) => pointFeature(position, { colour: colour('danger'), width: 16, opacity: 0.6 })),
  ]);

  // One area's answer is lost on a map of the county.
  $effect(() => {
    if (siting.area)
      view.fit([...layers.flatMap(({ lines }) => lines.flat()), ...sites.map(({ position }) => position)], 14);
  });

  function exportSites(): void {
    const rows = sites.map(({ name, station, position, alone }) => [name, station, ...position, alone]);
    downloadCsv('Sites', ['site', 'station', 'lon', 'lat', 'alone'], rows);
  }
</script>

<p class="lead">{sitingWords(siting)}</p>
{#if siting.tried > 0 && siting.total > 0}
  <p>
    <span class="badge {exact ? 'good' : 'caution'}">{exact ? 'Proved best' : 'Not proved best'}</span>
    <span class="soft">{sitingStatusWords(siting)}</span>
  </p>
{/if}
{#if sites.length > 0}
  <div class="row wrap">
    {#if goal === 'add' || dropped.length > 0}
      <button class="button primary" onclick={() => trySites(siting)}><FlaskConical />Try it as a what-if</button>
    {/if}
    <button class="button" onclick={exportSites}><Download />Export</button>
  </div>
  {#if dropped.length > 0}<p>
      <strong>Not kept:</strong>
      {listed(dropped.map(({ station }) => stationLabel(station)))}.
    </p>{/if}
  <table class="table">
    <thead>
      <tr><th>{goal === 'add' ? 'Site' : 'Station kept'}</th><th class="number">Covered by it alone</th></tr>
    </thead>
    <tbody>
      {#each sites as { name, position, alone }, i (i)}
        <tr {@attach lights(keyOf(i))}>
          <th scope="row">
            <button class="link" onclick={() => view.fit([position], 14)}>
              {goal === 'add' ? `${i + 1}. ` : ''}{name}
            </button>
          </th>
          <td class="number">{demandWords(alone, basis)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
<Notes notes={siting.notes} />

<MapShapes {shapes} />
{#if goal === 'add'}
  {#each sites as { position }, i (i)}<MapMarker {position}><Pin label={String(i + 1)} /></MapMarker>{/each}
{/if}
<MapLegend
  items={[
    ...layers,
    ...(sites.length > 0
      ? [{ label: goal === 'add' ? 'Site to add' : 'Kept', colour: colour('accent'), mark: 'point' } as const]
      : []),
    ...(dropped.length > 0 ? [{ label: 'Not kept', colour: colour('danger'), mark: 'point' } as const] : []),
  ]}
/>
