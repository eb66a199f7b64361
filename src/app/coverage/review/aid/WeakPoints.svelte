<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import type { Conditions } from '../../../../analysis/coverage/types';
  import type { WeakPoint } from '../../../../analysis/mutual-aid/types';
  import { effectWords } from '../../../../analysis/mutual-aid/words';
  import { DEMAND_NOUNS } from '../../../../county/demand/words';
  import { pointFeature } from '../../../../geo/features';
  import { sentenceCase } from '../../../../plan/words';
  import MapLegend from '../../../map/MapLegend.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { view } from '../../../map/view.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { route } from '../../../state/route.svelte';
  import { colour, seriesColour } from '../../../state/theme.svelte';
  import Answered from '../../../ui/Answered.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { tryWhatIf } from '../../try-what-if';
  import Focus from '../Focus.svelte';

  const { conditions }: { conditions: Conditions } = $props();
  const found = answer('coverage.weakPoints', () => [conditions]);
  const chosen = $derived(found.value?.points.find(({ id }) => id === route.params.weak));
  const roads = answer('coverage.weakPointRoads', () => (chosen ? [conditions, chosen.id] : null));
  let shown = $state.raw<WeakPoint[]>([]);

  $effect(() => {
    if (found.value && !chosen)
      view.fit(
        found.value.points.flatMap(({ position }) => (position ? [position] : [])),
        13,
      );
  });

  async function tryClosing({ kind, id, position }: WeakPoint): Promise<void> {
    const station = id.replace(/^station-/, '');
    const tried =
      kind === 'station'
        ? await tryWhatIf({ kind: 'close-station', station })
        : position && (await tryWhatIf({ kind: 'close-road', position, extent: 'spot', to: ['*'] }));
    if (tried) route.select({ view: 'what-if', tool: '', weak: '' });
  }
</script>

<Answered answer={found} waiting="Closing each station and bridge in turn">
  {#snippet children(weak)}
    {#if weak.points.length === 0}<p class="soft">
        {weak.blank || `No ${DEMAND_NOUNS[weak.basis]} here hang on one station, bridge or road.`}
      </p>{/if}
    <VirtualList
      items={weak.points}
      label="Weak points"
      keyOf={({ id }) => id}
      chosen={chosen && weak.points.indexOf(chosen)}
      onsight={(rows) => (shown = rows)}
    >
      {#snippet children(point)}
        <button class="choice" aria-current={point === chosen} onclick={() => route.select({ weak: point.id })}>
          <span class="grow">
            <strong>{point.name}</strong><br />
            <span class="small soft">Without it, {effectWords(weak, point)}.</span>
          </span>
          <span class="badge">{sentenceCase(point.kind)}</span>
        </button>
        {#if point === chosen}
          <div class="row detail">
            <span class="grow small soft">{point.streets}.</span>
            <button class="button small" onclick={() => tryClosing(point)}><FlaskConical />Try closing it</button>
          </div>
        {/if}
      {/snippet}
    </VirtualList>
    <MapShapes
      shapes={weak.points
        .filter((point) => point === chosen || shown.includes(point))
        .flatMap(({ id, kind, name, position }) =>
          position
            ? pointFeature(position, {
                colour: seriesColour(1),
                width: kind === 'station' ? 16 : 7,
                opacity: kind === 'station' ? 0.4 : 1,
                key: id,
                tip: name,
                label: id === chosen?.id ? name : '',
              })
            : [],
        )}
    />
    <Notes notes={weak.notes} />
  {/snippet}
</Answered>
{#if chosen}<Focus roads={roads.value ?? []} bounds={chosen.bounds} solid />{/if}
<MapLegend
  items={[
    { label: 'Weak point', colour: seriesColour(1), mark: 'point' },
    ...(chosen ? [{ label: 'Roads that hang on it', colour: colour('danger') }] : []),
  ]}
/>

<style>
  .detail {
    padding: var(--space-2);
  }
</style>
