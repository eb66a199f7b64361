<!-- @component One day of the replay, minute by minute. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { dayText, minuteText, momentWords, runWords } from '../../../analysis/replay/day-words';
  import type { PlansQuestion, Side } from '../../../engine/questions/replay';
  import { counted } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { lights } from '../../state/hover.svelte';
  import { route } from '../../state/route.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { chosenOption } from '../question';
  import DayMap from './DayMap.svelte';

  const { question, isChange, fn }: { question: PlansQuestion; isChange: boolean; fn: string } = $props();
  const [LAST_MINUTE, STEP_MINUTES, STEP_MS] = [24 * 60 - 1, 2, 120];
  const SIDES: { value: Side; label: string }[] = [
    { value: 'before', label: 'As it is' },
    { value: 'after', label: 'With the change' },
  ];

  const days = answer('replay.badDays', () => [question]);
  const date = $derived((days.value?.find((one) => one.date === route.params.date) ?? days.value?.[0])?.date);
  const side = $derived(chosenOption<Side>('side', ['after', 'before']));
  const day = answer('replay.day', () => (date ? [question, side, date] : null));
  const out = $derived(day.value ?? []);
  const most = $derived(Math.max(1, ...out));
  /** Until the user moves it, the day is shown at its worst. */
  let scrubbed = $state<number | null>(null);
  const minute = $derived(scrubbed ?? Math.max(0, out.indexOf(most)));
  const moment = answer('replay.moment', () => (date && day.value ? [question, side, date, minute] : null));
  let isPlaying = $state(false);

  $effect(() => {
    if (!isPlaying) return;
    const timer = setInterval(() => {
      if (moment.loading) return;
      scrubbed = Math.min(LAST_MINUTE, minute + STEP_MINUTES);
      isPlaying = scrubbed < LAST_MINUTE;
    }, STEP_MS);
    return () => clearInterval(timer);
  });

  function play(): void {
    if (minute === LAST_MINUTE) scrubbed = 0;
    isPlaying = !isPlaying;
  }

  function choose(chosen: string): void {
    scrubbed = null;
    route.set({ date: chosen });
  }
</script>

<Answered answer={days} waiting="Finding the worst days">
  {#snippet children(all)}
    {#if all.length === 0}
      <p class="soft">No call passes this filter.</p>
    {:else}
      <label class="field">
        <span>The days with the most late calls</span>
        <select value={date} onchange={({ currentTarget }) => choose(currentTarget.value)}>
          {#each all as one (one.date)}
            <option value={one.date}>
              {dayText(one.date, Boolean(question.drawn))}: {one.late} late of {counted(one.calls, 'call')}
            </option>
          {/each}
        </select>
      </label>
      {#if isChange}
        <Segmented
          label="Plan"
          options={SIDES}
          value={side}
          onchange={(chosen) => ((scrubbed = minute), route.set({ side: chosen }))}
        />
      {/if}
      <div class="row">
        <button class="button icon" aria-label={isPlaying ? 'Pause' : 'Play'} onclick={play}>
          {#if isPlaying}<Pause />{:else}<Play />{/if}
        </button>
        <div class="grow">
          <svg
            viewBox="0 0 {LAST_MINUTE + 1} {most}"
            preserveAspectRatio="none"
            role="img"
            aria-label="Units out through the day: at most {most}"
          >
            <path d="M0 {most}{out.map((count, at) => `V${most - count}H${at + 1}`).join('')}V{most}Z" />
            <line x1={minute} x2={minute} y1="0" y2={most} />
          </svg>
          <input
            type="range"
            aria-label="Time of day"
            aria-valuetext={minuteText(minute)}
            min="0"
            max={LAST_MINUTE}
            value={minute}
            oninput={({ currentTarget }) => (scrubbed = currentTarget.valueAsNumber)}
          />
        </div>
        <strong class="clock">{minuteText(minute)}</strong>
      </div>
      <Notes problem notes={[day.error || moment.error].filter(Boolean)} />
      {#if moment.value}
        {@const { runs } = moment.value}
        <p role="status" aria-label="This minute" aria-busy={moment.loading}>{momentWords(moment.value, fn)}</p>
        <ul class="small" aria-label="Units that are out">
          {#each runs.filter(({ isFollowed }) => isFollowed) as run (`${run.unit} ${run.alerted}`)}
            <li {@attach lights(`unit:${run.unit}`)}>
              <strong>{run.unit}</strong> <span class="soft">{runWords(run, moment.value.minute)}</span>
            </li>
          {/each}
        </ul>
        <DayMap moment={moment.value} {fn} />
      {/if}
    {/if}
  {/snippet}
</Answered>

<style>
  svg {
    display: block;
    width: calc(100% - 1rem);
    height: 3rem;
    margin-inline: 0.5rem;
  }
  path {
    fill: var(--series-0);
    opacity: 0.55;
  }
  line {
    stroke: var(--danger);
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }
  input {
    width: 100%;
    padding: 0;
  }
  .clock {
    font-size: var(--text-lead);
  }
  ul {
    min-height: 6rem;
  }
</style>
