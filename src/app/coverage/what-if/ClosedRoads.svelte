<script lang="ts">
  import { lineFeature, pointFeature } from '../../../engine/vocabulary';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { answer } from '../../state/answer.svelte';
  import { lights } from '../../state/hover.svelte';
  import { colour } from '../../state/theme.svelte';
  import Section from '../../ui/Section.svelte';
  import { tryWhatIf } from './tools/try';

  const MOST_LISTED = 50;
  const closed = answer('closedRoads', () => []);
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
    <ul class="stack">
      {#each roads.slice(0, MOST_LISTED) as { road, name, closedTo, middle } (road)}
        <li class="row" {@attach lights(`road:${road + 1}`)}>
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
        </li>
      {/each}
      {#if roads.length > MOST_LISTED}<li class="soft">
          and {roads.length - MOST_LISTED} more, in the roads table
        </li>{/if}
    </ul>
  </Section>
  <MapShapes {shapes} />
{/if}
