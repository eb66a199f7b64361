<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { CoverageQuestion, Pocket, Verdict } from '../../../analysis/coverage/types';
  import { demandWords, pointFeature, stationLabel } from '../../../engine/vocabulary';
  import { valueWords } from '../../../engine/words/coverage';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Shape } from '../../map/shape-layers';
  import { answer } from '../../state/answer.svelte';
  import { ask } from '../../state/engine';
  import { downloadCsv } from '../../state/files';
  import { lights } from '../../state/hover.svelte';
  import { route } from '../../state/route.svelte';
  import { colour } from '../../state/theme.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import Answered from '../../ui/Answered.svelte';
  import FirstFew from './FirstFew.svelte';
  import Focus from './Focus.svelte';

  const { question, verdict }: { question: CoverageQuestion; verdict: Verdict } = $props();
  const pockets = answer('coveragePockets', () => [question]);
  const chosen = $derived(pockets.value?.[Number(route.params.pocket) - 1]);
  const roads = answer('coveragePocketRoads', () => (chosen ? [question, chosen.rank] : null));

  async function exportAddresses({ rank, name }: Pocket): Promise<void> {
    const rows = await ask('coveragePocketAddresses', question, rank);
    downloadCsv(
      `Uncovered addresses - ${name}`,
      ['number', 'street', 'apartment', 'municipality', 'box', verdict.scale, 'station', 'lon', 'lat'],
      rows.map((row) => [
        row.number,
        row.street,
        row.apartment,
        row.municipality,
        row.box,
        row.value ?? 'never reached',
        row.station,
        row.lon,
        row.lat,
      ]),
    );
  }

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
    <FirstFew items={all}>
      {#snippet children(shown)}
        <ol aria-label="Uncovered pockets">
          {#each shown as pocket (pocket.rank)}
            {@const isChosen = pocket === chosen}
            <li {@attach lights(`pocket:${pocket.rank}`)}>
              <button
                class="choice"
                aria-current={isChosen}
                onclick={() => route.select({ pocket: isChosen ? '' : String(pocket.rank) })}
              >
                <span class="soft number">{pocket.rank}</span>
                <span class="grow">
                  <strong>{pocket.name}</strong><br /><span class="small soft">{pocket.municipality}</span>
                </span>
                <span class="number">{demandWords(pocket.total, verdict.basis)}</span>
              </button>
              {#if isChosen}
                <div class="stack detail">
                  <p>
                    It has {demandWords(pocket.roadMiles, 'road-miles')}.
                    {#if pocket.worst}
                      The worst place is {pocket.worst.label}, {valueWords(pocket.worst.value, verdict.scale)} from {stationLabel(
                        pocket.worst.station,
                      )}.
                    {/if}
                    {#if pocket.unreached > 0}Never reached: {demandWords(pocket.unreached, verdict.basis)}.{/if}
                  </p>
                  <button class="button small" onclick={() => attempt(() => exportAddresses(pocket))}>
                    <Download />Export its addresses
                  </button>
                </div>
              {/if}
            </li>
          {/each}
        </ol>
        <MapShapes shapes={shown.map(marker)} />
      {/snippet}
    </FirstFew>
  {/snippet}
</Answered>
{#if chosen}<Focus roads={roads.value ?? []} bounds={chosen.bounds} />{/if}

<style>
  .detail {
    align-items: start;
    padding: var(--space-2) var(--space-2) var(--space-3) var(--space-5);
  }
</style>
