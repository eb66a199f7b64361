<script lang="ts">
  import { coveredWords } from '../../../analysis/history/words';
  import { ADOPTED } from '../../past-calls/sides';
  import { answer } from '../../state/answer.svelte';
  import { hrefTo, route } from '../../state/route.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { chosenOption } from '../question';
  import Calls from './Calls.svelte';
  import ChangeMap from './ChangeMap.svelte';
  import Day from './Day.svelte';
  import { replayQuestion } from './question';
  import Trust from '../../past-calls/Trust.svelte';
  import Verdict from '../../past-calls/Verdict.svelte';
  import Work from './Work.svelte';

  const list = answer('proposals.list', () => []);
  const names = $derived(list.value?.proposals.map(({ name }) => name) ?? []);
  // A proposal that the URL names may since have been adopted, renamed or deleted.
  const named = (name?: string): string | undefined => (name === ADOPTED ? '' : names.find((one) => one === name));
  const sides = $derived({
    before: named(route.params.before) ?? '',
    after: named(route.params.after) ?? list.value?.open ?? '',
  });
  const question = $derived.by(() => {
    const asked = replayQuestion();
    return asked && list.value ? { ...asked, ...sides } : null;
  });
  const comparison = answer('replay.comparison', () => question && [question]);
  const isChange = $derived(sides.before !== sides.after || Boolean(question?.growth));
  const show = $derived(chosenOption('show', ['totals', 'day']));
</script>

<Calls />
{#if question}
  {#if names.length > 0}
    <label class="field">
      <span>Set against {sides.before ? `“${sides.before}”` : 'the adopted plan'}</span>
      <select
        value={sides.after}
        onchange={({ currentTarget }) => route.set({ after: currentTarget.value || ADOPTED })}
      >
        <option value="">{sides.before ? 'The adopted plan' : 'No change'}</option>
        {#each names as name (name)}<option value={name}>{name}</option>{/each}
      </select>
    </label>
  {/if}
  <Answered answer={comparison} waiting="Replaying the calls">
    {#snippet children(value)}
      <Trust match={value.match} open={!isChange && show === 'totals'} />
      {#if isChange}
        <Verdict comparison={value} />
        {#if sides.after && !sides.before && sides.after === list.value?.open}
          <div class="row wrap screen-only">
            <a class="button primary" href={hrefTo('boxes', { view: 'submit' })}>Submit…</a>
            <a class="button" href={hrefTo('boxes', { view: 'proposals' })}>See the proposal</a>
          </div>
        {/if}
      {:else if show === 'totals'}
        <p class="soft">
          To judge a change on these calls, <a href={hrefTo('coverage', { view: 'what-if' })}>try a what-if</a>,
          <a href={hrefTo('boxes', { view: 'redraw' })}>redraw a border</a> or
          <a href={route.hrefWith({ view: 'improve' })}>look for improvements</a>.
        </p>
      {/if}
      <Segmented
        label="Show"
        options={[
          { value: 'totals', label: isChange ? 'Gains and losses' : 'Workload' },
          { value: 'day', label: 'One bad day' },
        ]}
        value={show}
        onchange={(chosen) => route.set({ show: chosen })}
      />
      {#if show === 'day'}
        <Day {question} {isChange} fn={value.function} />
      {:else}
        <Work comparison={value} {isChange} />
        <ChangeMap comparison={value} {isChange} />
      {/if}
      <p class="small soft">{value.method} {value.isDrawn ? '' : coveredWords(value.covered)}</p>
      <Notes notes={value.notes} />
    {/snippet}
  </Answered>
{/if}
