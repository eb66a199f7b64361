<script lang="ts">
  import { lineFeature, pointFeature } from '../../../geo/features';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { answer } from '../../state/answer.svelte';
  import { colour } from '../../state/theme.svelte';
  import Section from '../../ui/Section.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import { tryWhatIf } from '../try-what-if';

  const closed = answer('whatIf.closedRoads', () => []);
  const roads = $derived(closed.value ?? []);
  /** Stretches of one road would otherwise read as the same line twice. */
  function partWords(road: number, name: string): string {
    const same = roads.filter((one) => one.name === name).map((one) => one.road);
    return same.length > 1 ? ` (${same.indexOf(road) + 1} of ${same.length})` : '';
  }
  const shapes = $derived(
    roads.flatMap(({ road, name, closedTo, line, middle }, i) => {
      const label = roads[i - 1]?.name === name ? '' : `Closed to ${closedTo}`;
      const look = { colour: colour('danger'), key: `road:${road + 1}`, tip: `${name}\nClosed to ${closedTo}` };
      return [lineFeature(line, { ...look, width: 4 }), pointFeature(middle, { ...look, width: 7, label })];
    }),
  );
</script>

{#if roads.length > 0}
  <Section title="Closed roads">
    <VirtualList items={roads} label="Closed roads" keyOf={({ road }) => `road:${road + 1}`}>
      {#snippet children({ road, name, closedTo, middle })}<div class="row">
          <span class="grow">
            <button class="link" onclick={() => view.fit([middle], 15)}>{name}{partWords(road, name)}</button>, to {closedTo}
          </span>
          <button
            class="button small"
            aria-label="Reopen {name}{partWords(road, name)}"
            disabled={closed.loading}
            onclick={() => tryWhatIf({ kind: 'reopen-road', road })}
          >
            Reopen
          </button>
        </div>{/snippet}
    </VirtualList>
  </Section>
  <MapShapes {shapes} />
{/if}

<style>
  div {
    padding-block: var(--space-1);
  }
</style>
