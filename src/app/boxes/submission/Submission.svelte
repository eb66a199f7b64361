<!-- @component Chooses what is submitted, and for whom. -->
<script lang="ts">
  import FileCheck from '@lucide/svelte/icons/file-check';
  import { today } from '../../../analysis/submission/words';
  import PastCalls from '../../past-calls/PastCalls.svelte';
  import { answer } from '../../state/answer.svelte';
  import { hrefTo, route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Spinner from '../../ui/Spinner.svelte';
  import Outline from './Outline.svelte';

  /** Null until the user picks another than the open one. */
  let picked = $state<string | null>(null);

  const choices = answer('submission.choices', () => []);
  const proposals = $derived(choices.value?.proposals ?? []);
  const proposal = $derived(picked === '' || (picked && proposals.includes(picked)) ? picked : choices.value?.open);
  const agencies = answer('submission.agencies', () => (proposal === undefined ? null : [{ proposal }]));
  const all = $derived(agencies.value ?? []);
  const changing = $derived(all.filter(({ changes }) => changes));
  const agency = $derived.by(() => {
    const ofBox = session.plan.boxes.find(({ id }) => id === route.params.box)?.agency;
    const likely = changing.length > 0 ? changing : all;
    const chosen = all.find((one) => one.agency === route.params.agency) ?? likely.find((one) => one.agency === ofBox);
    return (chosen ?? likely.at(0))?.agency;
  });
  const question = $derived(
    agency === undefined ? null : { proposal, agency, submitted: today(), effective: route.params.effective ?? '' },
  );
  const outline = answer('submission.outline', () => question && [question]);
  const notice = $derived(outline.value?.notice);
  // A date that was refused must stay in sight, to be corrected.
  const isDated = $derived(Boolean(notice || outline.error));

  /** A year is typed a digit at a time, and 0002 is not yet meant. */
  function setEffective(day: string): void {
    if (/^(2\d{3}-|$)/.test(day)) route.set({ effective: day });
  }
</script>

{#snippet options(some: typeof all)}
  {#each some as one (one.agency)}<option value={one.agency}>{one.name}</option>{/each}
{/snippet}

<div class="fields">
  {#if all.length > 0}
    <label class="field whole">
      <span>Agency</span>
      <select value={agency} onchange={({ currentTarget }) => route.set({ agency: currentTarget.value })}>
        {#if changing.length > 0}
          <optgroup label="With changes">{@render options(changing)}</optgroup>
          <optgroup label="Others">{@render options(all.filter(({ changes }) => !changes))}</optgroup>
        {:else}
          {@render options(all)}
        {/if}
      </select>
    </label>
  {/if}
  {#if proposals.length > 0}
    <label class="field" class:whole={!isDated}>
      <span>Changes</span>
      <select value={proposal} onchange={({ currentTarget }) => (picked = currentTarget.value)}>
        {#each proposals as name (name)}<option value={name}>{name}</option>{/each}
        <option value="">None: the present boxes</option>
      </select>
    </label>
    {#if isDated}
      <label class="field">
        <span>To take effect on</span>
        <input
          type="date"
          value={route.params.effective ?? notice?.effective}
          onchange={({ currentTarget }) => setEffective(currentTarget.value)}
        />
      </label>
    {/if}
  {/if}
</div>

{#if agencies.error}
  <Notes problem notes={[agencies.error]} />
{:else if question}
  <Answered answer={outline} waiting="Listing the streets">
    {#snippet children(value)}
      <Outline outline={value} {question} stale={outline.loading} />
      {#if proposal && value.notice && session.plan.rowCounts['unit-runs'] > 0}<PastCalls
          after={proposal}
          title="The whole proposal, on past calls"
        />{/if}
    {/snippet}
  </Answered>
{:else if agencies.value}
  <Empty icon={FileCheck} title="There is nothing to submit yet">
    <p>A submission is for an agency’s boxes. <a href={hrefTo('data')}>Load stations or boxes</a> first.</p>
  </Empty>
{:else}
  <Spinner text="Finding what changes" />
{/if}

<style>
  .whole {
    grid-column: 1 / -1;
  }
</style>
