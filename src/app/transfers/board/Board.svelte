<script lang="ts">
  import { untrack } from 'svelte';
  import { showWholePlan } from '../../map/view.svelte';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import IncidentCard from '../incidents/IncidentCard.svelte';
  import NewIncident from '../incidents/NewIncident.svelte';
  import { Choosing } from '../moves/choosing.svelte';
  import DragUnits from '../moves/DragUnits.svelte';
  import MovesMade from '../moves/MovesMade.svelte';
  import Recommendation from '../moves/Recommendation.svelte';
  import { isEmpty } from '../state/board';
  import { asked } from '../state/situation.svelte';
  import { isSmallCall, movesOf } from '../state/status';
  import { store } from '../state/store.svelte';
  import BoardLog from './BoardLog.svelte';
  import BoardSettings from './BoardSettings.svelte';
  import GapMap from './GapMap.svelte';
  import GapSummary from './GapSummary.svelte';
  import { keepInSight } from './in-sight.svelte';
  import StatusLine from './StatusLine.svelte';

  const gap = answer('transfers.gap', () => [asked.situation]);
  // It is asked on an empty board too, which loads the solver and the mileages before they are needed.
  const choosing = new Choosing();
  const empty = $derived(isEmpty(store.board));
  const smallCalls = $derived(store.board.incidents.filter((one) => isSmallCall(store.board, one)));
  /** With no more moves to make, what matters is reading out those that were made. */
  const isCovered = $derived(
    movesOf(store.board).length > 0 && choosing.best.value?.chosen === 0 && !choosing.best.value.list,
  );

  if (untrack(() => empty)) showWholePlan();
  keepInSight(gap, choosing);
</script>

{#if session.plan.stations.length === 0}
  <Notes problem notes={['This plan has no stations, so there is nothing to cover. Add them in the Data workspace.']} />
{/if}
<div class="stack top">
  <StatusLine />
  <NewIncident />
  {#each store.board.incidents.filter((one) => !smallCalls.includes(one)) as incident (incident.id)}
    <IncidentCard {incident} hasGap={Boolean(gap.value?.total)} />
  {/each}
  <GapSummary {gap} />
</div>
{#if empty}
  <p>
    No fire yet? <a href={route.hrefWith({ view: 'units' })}>Mark units busy</a>, or paste them from CAD, to see the
    roads that lose cover.
    {#if !store.isPractice}Or <a href={route.hrefWith({ view: 'feed' })}>practise on a past day</a>.{/if}
  </p>
{/if}
{#if gap.value}
  {@const standBy = choosing.effect.value?.standBy ?? []}
  {#if isCovered}<MovesMade gap={gap.value} {standBy} />{/if}
  <Recommendation gap={gap.value} {choosing} />
  {#if !isCovered}<MovesMade gap={gap.value} {standBy} />{/if}
  <Notes notes={gap.value.notes} />
  <GapMap gap={gap.value} effect={choosing.effect.value} />
{/if}
{#if smallCalls.length > 0}
  <Section title="Smaller calls">
    {#each smallCalls as incident (incident.id)}
      <IncidentCard {incident} hasGap={Boolean(gap.value?.total)} />
    {/each}
  </Section>
{/if}
<DragUnits {choosing} />

<BoardSettings gap={gap.value} suggestedGain={choosing.best.value?.leastGain} />
<BoardLog />

<style>
  /* Every line saved here is a line more of the moves. */
  .top {
    margin-block: calc(-1 * var(--space-2));
  }
</style>
