<script lang="ts">
  import type { CoverageQuestion, Pocket, Verdict } from '../../../analysis/coverage/types';
  import { pocketWords, shareWords } from '../../../analysis/coverage/words';
  import { DEMAND_NOUNS, demandWords } from '../../../county/demand/words';
  import { pointFeature } from '../../../geo/features';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Shape } from '../../map/shape-layers';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { colour } from '../../state/theme.svelte';
  import Answered from '../../ui/Answered.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import PocketDetail from './PocketDetail.svelte';

  const { question, verdict }: { question: CoverageQuestion; verdict: Verdict } = $props();
  const pockets = answer('coverage.pockets', () => [question]);
  const chosen = $derived(pockets.value?.[Number(route.params.pocket) - 1]);
  let shown = $state.raw<Pocket[]>([]);

  const marker = ({ rank, name, worst, bounds: [west, south, east, north] }: Pocket): Shape =>
    pointFeature(worst?.position ?? [(west + east) / 2, (south + north) / 2], {
      colour: colour('series-5'),
      width: 5,
      label: `Pocket ${rank}`,
      tip: name,
      key: `pocket:${rank}`,
    });
</script>

<Answered answer={pockets} waiting="Finding the pockets">
  {#snippet children(all)}
    {#if all.length === 0}<p class="soft">
        {verdict.total > 0
          ? `No ${DEMAND_NOUNS[verdict.basis]} here are ${verdict.assurance ? 'in a pocket' : 'uncovered'}.`
          : 'There is nothing here to judge.'}
      </p>{/if}
    {#if verdict.assurance}<p class="small soft">Pockets are {pocketWords(verdict)}.</p>{/if}
    <VirtualList
      items={all}
      label="Uncovered pockets"
      keyOf={({ rank }) => `pocket:${rank}`}
      chosen={chosen && all.indexOf(chosen)}
      onsight={(rows) => (shown = rows)}
    >
      {#snippet children(pocket)}
        {@const isChosen = pocket === chosen}
        <button
          class="choice"
          aria-current={isChosen}
          aria-expanded={isChosen}
          onclick={() => route.select({ pocket: isChosen ? '' : String(pocket.rank) })}
        >
          <span class="soft number">{pocket.rank}</span>
          <span class="grow">
            <strong>{pocket.name}</strong><br />
            <span class="small soft">
              {[demandWords(pocket.total, verdict.basis), pocket.municipality]
                .filter(Boolean)
                .join(' in ')}{verdict.assurance ? `, ${shareWords(pocket.share)} in time` : ''}
            </span>
          </span>
        </button>
        {#if isChosen}<PocketDetail {question} {verdict} {pocket} />{/if}
      {/snippet}
    </VirtualList>
    <MapShapes shapes={[...new Set([...shown, chosen ?? []].flat())].map(marker)} />
  {/snippet}
</Answered>
