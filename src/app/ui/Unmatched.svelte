<!-- @component An address that is ambiguous or was not found: why, and the places that may be meant. -->
<script lang="ts">
  import type { Location } from '../../county/locate/locate';
  import { pointFeature } from '../../geo/features';
  import type { LonLat } from '../../geo/types';
  import { listed } from '../../plan/words';
  import MapShapes from '../map/MapShapes.svelte';
  import { view } from '../map/view.svelte';
  import { lights } from '../state/hover.svelte';
  import { colour } from '../state/theme.svelte';

  const { location, onchoose }: { location: Location; onchoose: (address: string) => void } = $props();
  const { status, address, reason, candidates, suggestions } = $derived(location);
  const shapes = $derived(
    candidates.flatMap(({ lon, lat, community, label }, i) =>
      lon === null || lat === null
        ? []
        : pointFeature([lon, lat], {
            colour: colour('accent'),
            width: 8,
            label: community ?? label ?? '',
            key: `candidate:${i}`,
          }),
    ),
  );

  $effect(() =>
    view.fit(
      shapes.map(({ geometry }) => geometry.coordinates as LonLat),
      14,
    ),
  );
</script>

<div class="stack">
  <h2>{status === 'ambiguous' ? `Which “${address}”?` : `“${address}” was not found`}</h2>
  <p class="soft">{reason}</p>
  {#each candidates as { label, community, box, crossStreets, query }, i (i)}
    <button class="choice card" onclick={() => onchoose(query ?? '')} {@attach lights(`candidate:${i}`)}>
      <span class="grow">
        <strong>{[label, community].filter(Boolean).join(', ')}</strong>
        {#if crossStreets.length > 0}<br /><span class="soft small">Cross streets: {listed(crossStreets)}</span>{/if}
      </span>
      <span class="badge">{box === null ? 'No box' : `Box ${box}`}</span>
    </button>
  {/each}
  {#if suggestions.length > 0}
    <h3>Did you mean</h3>
    {#each suggestions as text (text)}
      <button class="choice card" onclick={() => onchoose(text)}>{text}</button>
    {/each}
  {:else if candidates.length === 0}
    <p>Check the spelling, try the nearest corner, or click the place on the map.</p>
  {/if}
</div>
<MapShapes {shapes} />
