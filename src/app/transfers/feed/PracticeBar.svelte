<!-- @component Marks a practice, and holds its clock and controls. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { counted } from '../../../plan/words';
  import { now, stampText } from '../state/clock';
  import { store } from '../state/store.svelte';
  import { practice, SPEEDS } from './practice.svelte';

  const { day, speed, isPaused } = $derived(practice);
  const time = $derived(Math.max(now(), practice.time()));
  const next = $derived(day.calls.find((at) => at > time));
</script>

<section class="row wrap" aria-label="Practice">
  <p class="grow">
    <strong class="lead">PRACTICE</strong>
    <time class="lead number">{stampText(time).slice(0, -3)}</time>
    {time >= day.endsAt ? 'The day is over.' : 'Past calls. Do not dispatch from this.'}
    {#if store.realIncidents > 0}<strong>
        The real board has {counted(store.realIncidents, 'open incident')}.
      </strong>{/if}
  </p>
  <div class="row wrap screen-only">
    <button class="button small" onclick={() => practice.setPace(speed, !isPaused)}>
      {#if isPaused}<Play />Play{:else}<Pause />Pause{/if}
    </button>
    <select aria-label="Speed" bind:value={() => speed, (chosen) => practice.setPace(chosen, isPaused)}>
      {#each SPEEDS as one (one)}<option value={one}>{one === 1 ? 'Real time' : `${one} times`}</option>{/each}
    </select>
    <button class="button small" disabled={!next} onclick={() => practice.skipTo(next ?? time)}>Next call</button>
    <button class="button small" disabled={time >= day.largestAt} onclick={() => practice.skipTo(day.largestAt)}>
      Largest call
    </button>
    <button class="button small" onclick={() => practice.end()}>End practice</button>
  </div>
</section>

<style>
  section {
    background: var(--accent);
    color: var(--on-accent);
  }
  p {
    flex-basis: 18rem;
  }
  time {
    margin-inline: var(--space-2);
  }
  select {
    --control-height: 1.7rem;
    padding-block: 0;
    color: var(--ink);
  }
</style>
