<script lang="ts">
  import { MOST_NTH } from '../../../analysis/coverage/words';
  import { HYDRANT_STANDARD, STANDARD_IDS, STANDARDS } from '../../../plan/standards/standards';
  import { ordinal } from '../../../plan/words';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import AreaField from './AreaField.svelte';
  import { choose, chosenQuestion, FULL_ALARM, OWN } from './question';

  const { goal } = $derived(chosenQuestion());

  function chooseStandard(standard: string): void {
    if (standard === HYDRANT_STANDARD.id) route.set({ view: 'water' });
    else choose({ standard });
  }

  function chooseScale(value: string, was: string): void {
    const scale = value === 'miles' ? 'miles' : 'minutes';
    choose({ scale, turnout: value === 'turnout' ? 'yes' : '', ...(scale === was ? {} : { limit: '' }) });
  }
</script>

<div class="fields">
  <label class="field">
    <span>Standard</span>
    <select
      value={typeof goal === 'string' ? goal : OWN}
      onchange={(event) => chooseStandard(event.currentTarget.value)}
    >
      {#each STANDARD_IDS as id (id)}<option value={id}>{STANDARDS[id].title}</option>{/each}
      <option value={HYDRANT_STANDARD.id}>{HYDRANT_STANDARD.title}</option>
      <option value={OWN}>Your own measure</option>
    </select>
  </label>
  <AreaField />
  {#if typeof goal !== 'string'}
    <label class="field">
      <span>Measure to</span>
      <select value={goal.function ?? FULL_ALARM} onchange={(event) => choose({ to: event.currentTarget.value })}>
        {#each session.plan.functions as fn (fn)}<option>{fn}</option>{/each}
        <option value={FULL_ALARM}>Full first alarm</option>
      </select>
    </label>
    <label class="field">
      <span>Which unit</span>
      <select
        value={String(goal.nth)}
        disabled={!goal.function}
        onchange={(event) => choose({ nth: event.currentTarget.value })}
      >
        {#each { length: MOST_NTH }, i (i)}
          <option value={String(i + 1)}>{goal.function ? ordinal(i + 1) : 'Last'} to arrive</option>
        {/each}
      </select>
    </label>
    <label class="field">
      <span>Limit</span>
      <input
        type="number"
        min="0"
        step="any"
        value={goal.limit}
        onchange={(event) => choose({ limit: event.currentTarget.value })}
      />
    </label>
    <label class="field">
      <span>Measured in</span>
      <select
        value={goal.turnout ? 'turnout' : goal.scale}
        onchange={(event) => chooseScale(event.currentTarget.value, goal.scale)}
      >
        <option value="miles">Road miles</option>
        <option value="minutes">Minutes of travel</option>
        <option value="turnout">Minutes with turnout</option>
      </select>
    </label>
  {/if}
</div>
