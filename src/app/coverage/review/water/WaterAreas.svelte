<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Conditions } from '../../../../analysis/coverage/types';
  import { shareWords } from '../../../../analysis/coverage/words';
  import type { AreaWater, WaterVerdict } from '../../../../analysis/water/types';
  import type { AreaKind } from '../../../../county/demand/types';
  import { amountText, DEMAND_NOUNS } from '../../../../county/demand/words';
  import { gpmText } from '../../../../county/water/words';
  import { pointFeature } from '../../../../geo/features';
  import { sentenceCase } from '../../../../plan/words';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { downloadCsv } from '../../../state/files';
  import { hover } from '../../../state/hover.svelte';
  import { route } from '../../../state/route.svelte';
  import { colour } from '../../../state/theme.svelte';
  import Answered from '../../../ui/Answered.svelte';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { areaParam } from '../question';

  const { conditions, verdict, kind }: { conditions: Conditions; verdict: WaterVerdict; kind: AreaKind } = $props();
  const scores = answer('water.byArea', () => [conditions, kind]);
  const { basis } = $derived(verdict);
  const gpm = $derived(gpmText(verdict.flowTarget.gpm));
  const keyOf = ({ id }: AreaWater): string => areaParam({ kind, id });
  const lit = $derived(scores.value?.find((row) => keyOf(row) === hover.key));

  function exportTable(all: AreaWater[]): void {
    downloadCsv(
      `Water by ${kind}`,
      [
        kind,
        'name',
        DEMAND_NOUNS[basis],
        'hydranted',
        'hauled',
        `under ${gpm}`,
        'no tanker',
        'no route',
        'least gpm',
        'worst place',
      ],
      all.map(({ id, name, total, covered, hauled, short, noTanker, noRoute, worst }) => [
        ...[id, name, total, covered, hauled, short, noTanker, noRoute],
        ...[worst?.flow ?? null, worst?.label ?? ''],
      ]),
    );
  }
</script>

<Answered answer={scores} waiting="Adding up each {kind}">
  {#snippet children(all)}
    <VirtualList tight items={all} label="Water by {kind}" {keyOf}>
      {#snippet head()}
        <th>{sentenceCase(kind)}</th>
        <th class="number">Hydranted</th>
        <th class="number">Hauled</th>
        <th class="number">Under<br />{gpm}</th>
      {/snippet}
      {#snippet children(row)}
        <th scope="row">
          {#if row.id}<a href={route.hrefWith({ area: keyOf(row), list: '' })}>{row.name}</a>{:else}{row.name}{/if}
          <span class="small soft">
            {#if !row.worst}No water is hauled
            {:else if row.noTanker === row.hauled}No tanker is due
            {:else}At worst {gpmText(row.worst.flow)}{/if}
          </span>
        </th>
        <td class="number">{shareWords(row.share)}</td>
        <td class="number">{amountText(row.hauled, basis)}</td>
        <td class="number">{amountText(row.short, basis)}</td>
      {/snippet}
    </VirtualList>
    <MapShapes
      shapes={lit?.worst
        ? [pointFeature(lit.worst.position, { colour: colour('ink'), label: `Worst in ${lit.name}` })]
        : []}
    />
    <div><button class="button small" onclick={() => exportTable(all)}><Download />Export this table</button></div>
  {/snippet}
</Answered>

<style>
  th span {
    display: block;
    font-weight: 400;
  }
</style>
