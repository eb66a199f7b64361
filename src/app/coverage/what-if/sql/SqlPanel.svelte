<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Play from '@lucide/svelte/icons/play';
  import { onMount } from 'svelte';
  import { SQL_EXAMPLES } from '../../../../analysis/sql/examples';
  import { attempt, toasts } from '../../../state/toasts.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import Popover from '../../../ui/Popover.svelte';
  import Progress from '../../../ui/Progress.svelte';
  import { query } from './query.svelte';
  import SqlResult from './SqlResult.svelte';
  import ViewList from './ViewList.svelte';

  const { job } = query;
  onMount(() => void attempt(() => job.call((analyst) => analyst.warmUp())));

  let offered = '';

  function offer(sql: string): void {
    const typed = query.text;
    const isOwn = typed.trim() && typed !== offered && !SQL_EXAMPLES.some((example) => example.sql === typed);
    if (isOwn) toasts.tell('Your query was replaced.', { label: 'Bring it back', run: () => (query.text = typed) });
    query.text = offered = sql;
    void query.run();
  }

  function runOnCtrlEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void query.run();
  }
</script>

<div class="stack">
  <label class="field">
    <span>Query: one SELECT, in DuckDB’s SQL. It cannot change the plan.</span>
    <textarea rows="7" spellcheck="false" autocapitalize="off" bind:value={query.text} onkeydown={runOnCtrlEnter}
    ></textarea>
  </label>
  <div class="row wrap screen-only">
    <button class="button primary" onclick={() => query.run()}><Play />Run</button>
    <Popover>
      {#snippet button()}<BookOpen />Examples{/snippet}
      {#each SQL_EXAMPLES as { title, sql } (title)}
        <button class="choice" onclick={() => offer(sql)}>{title}</button>
      {/each}
    </Popover>
    <span class="soft small"><kbd>Ctrl</kbd> + <kbd>Enter</kbd> runs it.</span>
  </div>
</div>

{#if job.running}
  <Progress text="Running the query" oncancel={() => job.stop()} />
{:else if job.error}
  <Notes problem notes={[job.error]} />
{:else if job.result}
  <SqlResult result={job.result} stale={job.stale} />
{/if}

<ViewList onpreview={(view) => offer(`SELECT *\nFROM ${view}\nLIMIT 100`)} />

<style>
  textarea {
    padding: var(--space-2);
    font-family: ui-monospace, monospace;
    resize: vertical;
  }
</style>
