<script lang="ts">
  import type { CoverageQuestion, Pocket, Verdict } from '../../../analysis/coverage/types';
  import { demandWords, pointFeature } from '../../../engine/vocabulary';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Shape } from '../../map/shape-layers';
  import { answer } from '../../state/answer.svelte';
  import { lights } from '../../state/hover.svelte';
  import { route } from '../../state/route.svelte';
  import { colour } from '../../state/theme.svelte';
  import Answered from '../../ui/Answered.svelte';
  import FirstFew from './FirstFew.svelte';
  import PocketDetail from './PocketDetail.svelte';

  const { question, verdict }: { question: CoverageQuestion; verdict: Verdict } = $props();
  const pockets = answer('coveragePockets', () => [question]);
  const chosen = $derived(pockets.value?.[Number(route.params.pocket) - 1]);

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
    {#if all.length === 0}<p class="soft">Nothing here is uncovered.</p>{/if}
    <FirstFew items={all} few={Math.max(5, chosen?.rank ?? 0)}>
      {#snippet children(shown)}
        <ol aria-label="Uncovered pockets">
          {#each shown as pocket (pocket.rank)}
            {@const isChosen = pocket === chosen}
            <li {@attach lights(`pocket:${pocket.rank}`)}>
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
                    {[demandWords(pocket.total, verdict.basis), pocket.municipality].filter(Boolean).join(' in ')}
                  </span>
                </span>
              </button>
              {#if isChosen}<PocketDetail {question} {verdict} {pocket} />{/if}
            </li>
          {/each}
        </ol>
        <MapShapes shapes={shown.map(marker)} />
      {/snippet}
    </FirstFew>
  {/snippet}
</Answered>
