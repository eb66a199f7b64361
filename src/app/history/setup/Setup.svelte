<!-- @component How the words of the call records are taken: priorities, units and call types. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { counted, formatCount, listed } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { saveWithoutCalls } from '../../state/plan-actions';
  import { hrefTo } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import WordMatches from './WordMatches.svelte';

  const words = answer('records.words', () => []);

  async function toggle(priority: string, box: HTMLInputElement): Promise<void> {
    const wanted = (words.value?.priorities ?? []).filter((one) =>
      one.priority === priority ? box.checked : one.isEmergency,
    );
    if (
      !(await session.perform(
        'records.setEmergencies',
        wanted.map((one) => one.priority),
      ))
    )
      box.checked = !box.checked;
  }
</script>

<Answered answer={words} waiting="Reading the records">
  {#snippet children({ calls, runs, unplaced, priorities, types, units, ourTypes, ourUnits, found })}
    {#if calls === 0}
      <Empty icon={FolderOpen} title="There are no past calls">
        <p>Export them from your dispatch system, with each unit’s times, and load the files as they are.</p>
        <a class="button primary" href={hrefTo('data', { view: 'load' })}>Load files</a>
      </Empty>
    {:else}
      {@const strangers = units.filter(({ unit }) => !unit)}
      {@const guessed = found.units.filter(({ by }) => by === 'calls').map(({ unit }) => unit.unit)}
      <p class="lead">
        The records have {counted(calls, 'call')} and {counted(runs, 'run')}.
        {#if units.length > 0 && ourUnits.length === 0}They name {counted(units.length, 'unit')}, and the plan has no
          roster.
        {:else if units.length > 0}{strangers.length > 0
            ? `${formatCount(strangers.length)} of their ${counted(units.length, 'unit')} ${strangers.length > 1 ? 'are' : 'is'} not on the roster.`
            : 'Every unit in them is on the roster.'}{/if}
      </p>
      <Notes
        notes={unplaced > 0
          ? [`${counted(unplaced, 'call has', 'calls have')} no place. They count for their times, but are on no map.`]
          : []}
      />
      {#if priorities.length > 0}
        <Section title="Which priorities are emergencies?">
          <p class="soft small">Only these are held to the targets, and fitted for travel times.</p>
          <div class="row wrap">
            {#each priorities as { priority, calls: count, isEmergency } (priority)}
              <label class="row">
                <input
                  type="checkbox"
                  checked={isEmergency}
                  onchange={({ currentTarget }) => toggle(priority, currentTarget)}
                />
                <span>Priority {priority} <span class="soft small">{counted(count, 'call')}</span></span>
              </label>
            {/each}
          </div>
        </Section>
      {/if}
      {#if units.length > 0}
        <Section title="Units">
          {#if found.units.length > 0}
            <div class="card stack">
              <p>
                {counted(found.units.length, 'unit')} in the records can be added to the roster.
                {#if guessed.length > 0}The names of {listed(guessed, 4)} tell no station, so each is assumed to be at the
                  one nearest the middle of its calls.{/if}
              </p>
              <div>
                <button class="button primary" onclick={() => session.perform('records.addUnits')}>
                  {ourUnits.length > 0 ? 'Add them to the roster' : 'Build the roster'}
                </button>
              </div>
            </div>
          {/if}
          {#if ourUnits.length > 0}
            <WordMatches
              headings={['In the records', 'Runs', 'On the roster']}
              rows={units.map(({ cadName, runs: count, unit }) => ({ theirs: cadName, count, ours: unit }))}
              choices={ourUnits}
              onmatch={(theirs, ours) => session.perform('records.matchUnit', theirs, ours)}
            />
          {/if}
        </Section>
      {/if}
      {#if types.length > 0}
        <Section title="Call types">
          <WordMatches
            headings={['In the records', 'Calls', 'Incident type']}
            rows={types.map(({ type, calls: count, ours }) => ({ theirs: type, count, ours }))}
            choices={ourTypes}
            onmatch={(theirs, ours) => session.perform('records.mapCallType', theirs, ours)}
          />
        </Section>
      {/if}
      <Section title="Privacy">
        <p class="soft small">
          Nothing about callers or patients is stored. A call’s place and time can still identify someone, so share the
          plan without them. Earlier versions in this browser keep calls that you remove.
        </p>
        <div class="row wrap">
          <button class="button" onclick={saveWithoutCalls}>Save a copy without the calls</button>
          <button class="button" onclick={() => session.perform('records.removeCalls')}>Remove the calls</button>
        </div>
      </Section>
    {/if}
  {/snippet}
</Answered>
