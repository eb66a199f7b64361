<!-- @component The question, kept at the foot of the panel while the answer scrolls. -->
<script lang="ts">
  import CloudLightning from '@lucide/svelte/icons/cloud-lightning';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Policy } from '../../plan/policy';
  import { ALARMS } from '../../plan/schema';
  import type { Alarm } from '../../plan/types';
  import { ordinal } from '../../plan/words';
  import { route } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import Picker from '../ui/Picker.svelte';
  import { unitChoices } from '../ui/plan-choices';
  import Popover from '../ui/Popover.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TaskForceChoices from '../ui/TaskForceChoices.svelte';
  import Chip from '../ui/Chip.svelte';
  import Circumstances from './Circumstances.svelte';
  import UnitChoices from './UnitChoices.svelte';
  import { assume, isAssumed, setWhatIfs, whatIfLabel, whatIfs } from './what-if';

  interface Props {
    policy: Policy;
    type: string;
    alarm: Alarm;
    isDay: boolean;
    box: string | null;
  }
  const { policy, type, alarm, isDay, box }: Props = $props();
  const TIMES = [
    { value: '12:00', label: 'Day' },
    { value: '22:00', label: 'Night' },
  ];
  const LEVELS = ALARMS.map((value) => ({ value, label: value === 'W' ? 'Working' : ordinal(Number(value)) }));
  const chips = $derived(whatIfs().filter(([kind]) => kind !== 'storm'));
  const storm = $derived(isAssumed(['storm']));
  let unit = $state('');
</script>

<section class="stack screen-only" aria-label="Dispatch options">
  {#if chips.length > 0}
    <div class="row wrap chips">
      {#each chips as item, i (i)}<Chip label={whatIfLabel(item)} onremove={() => assume(item, false)} />{/each}
      {#if chips.length > 1}<button class="link small" onclick={() => setWhatIfs([])}>Clear all</button>{/if}
    </div>
  {/if}
  <div class="row">
    <select
      class="grow"
      aria-label="Incident type"
      value={type}
      onchange={(event) => route.set({ type: event.currentTarget.value })}
    >
      {#each new Set([...session.plan.incidentTypes, type]) as name (name)}<option>{name}</option>{/each}
    </select>
    <Segmented
      label="Time of day"
      options={TIMES}
      value={TIMES[isDay ? 0 : 1].value}
      onchange={(at) => route.set({ at })}
    />
  </div>
  <Segmented label="Alarm" options={LEVELS} value={alarm} onchange={(level) => route.set({ alarm: level })} />
  <div class="row wrap more">
    <Popover kind="small">
      {#snippet button()}<Plus />Task force{/snippet}
      <TaskForceChoices
        {box}
        isCalled={(name) => isAssumed(['force', name])}
        onchoose={(name) => assume(['force', name], !isAssumed(['force', name]))}
      />
    </Popover>
    <button class="button small" aria-pressed={storm} onclick={() => assume(['storm'], !storm)}>
      <CloudLightning />Storm alert
    </button>
    <Popover kind="small">
      {#snippet button()}Any unit{/snippet}
      <div class="stack">
        <Picker label="Unit" placeholder="Choose a unit" choices={unitChoices(session.plan.units)} bind:value={unit} />
        {#if unit}<UnitChoices {unit} keepsOwnCalls={policy.standInsKeepOwnCalls} />{/if}
      </div>
    </Popover>
    <Popover kind="small">
      {#snippet button()}More{/snippet}
      <Circumstances usualType={policy.usualType} />
    </Popover>
  </div>
</section>

<style>
  section {
    position: sticky;
    bottom: calc(-1 * var(--space-4));
    gap: 0.4rem;
    margin: auto calc(-1 * var(--space-4)) calc(-1 * var(--space-4));
    padding: var(--space-2) var(--space-4) var(--space-3);
    border-top: 1px solid var(--line-strong);
    background: var(--surface);
    box-shadow: 0 -6px 12px -8px rgb(0 0 0 / 0.25);
  }
  .chips,
  .more {
    gap: var(--space-1);
  }
  .chips {
    max-height: 5rem;
    overflow-y: auto;
  }
  .more > :global(.button) {
    flex: auto;
    gap: var(--space-1);
    padding: 0 0.4rem;
  }
  @media (max-width: 820px), (max-height: 560px) {
    section {
      position: static;
    }
  }
</style>
