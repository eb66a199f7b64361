<script lang="ts">
  import { turnoutWords } from '../../../analysis/calibration/words';
  import { TELLING_TURNOUTS, type TravelFit, type Turnout } from '../../../plan/travel/model';
  import { stationFit } from '../../../plan/travel/times';
  import { stationLabel } from '../../../plan/station-names';
  import { formatCount } from '../../../plan/words';
  import { session } from '../../state/session.svelte';
  import Section from '../../ui/Section.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';

  const { fit }: { fit: TravelFit } = $props();
  const rows = $derived(session.plan.stations.map(({ id }) => ({ id, own: stationFit(fit, id) })));

  function paceText(pace: number): string {
    const percent = Math.round(100 * (pace - 1));
    return percent === 0 ? 'usual' : `${percent > 0 ? '+' : '−'}${Math.abs(percent)}%`;
  }
</script>

{#snippet figure(text: string, runs: number | undefined)}
  <td class="number">
    {#if runs}{text}<br /><span class="soft small">n = {formatCount(runs)}</span>{:else}<span class="soft">
        no runs
      </span>{/if}
  </td>
{/snippet}
{#snippet turnout(timed: Turnout | null | undefined)}
  {@render figure(`${Math.round(timed?.seconds ?? 0)} s`, timed?.runs)}
{/snippet}

<Section title="Each station">
  <p class="soft small">
    Travel time is against the county’s for the same miles. {turnoutWords(fit)} A station with few runs leans on the county’s
    figures. One with none has the county’s pace, and the turnout that the plan gives it, or else the county’s. A turnout
    that the plan gives also holds over fewer than {TELLING_TURNOUTS} timed ones.
  </p>
  <VirtualList items={rows} label="Stations’ paces and turnouts" keyOf={({ id }) => `station:${id}`}>
    {#snippet head()}
      <th>Station</th><th class="number">Travel time</th><th class="number">Turnout, day</th><th class="number">
        Night
      </th>
    {/snippet}
    {#snippet children({ id, own })}
      <td>{stationLabel(id)}</td>
      {@render figure(paceText(own?.pace ?? 1), own?.runs)}
      {@render turnout(own?.day)}
      {@render turnout(own?.night)}
    {/snippet}
  </VirtualList>
</Section>
