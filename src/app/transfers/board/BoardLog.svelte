<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { downloadCsv } from '../../state/files';
  import { clearBoard } from './actions';
  import { isEmpty } from './board';
  import { stampText, timeText } from './clock';
  import { store } from './store.svelte';

  const SHOWN = 30;
  const { log } = $derived(store.board);

  function exportLog(): void {
    downloadCsv(
      `Transfer log ${stampText(Date.now()).slice(0, 10)}`,
      ['time', 'entry'],
      log.map(({ at, text }) => [stampText(at), text]),
    );
  }
</script>

<details>
  <summary>Log</summary>
  <ol class="stack small" aria-label="Log, newest first">
    {#each log.slice(-SHOWN).toReversed() as { at, text }, i (i)}
      <li><time class="soft number" title={stampText(at)}>{timeText(at)}</time><span>{text}</span></li>
    {:else}
      <li class="soft">Everything done on the board is written here, with its time.</li>
    {/each}
    {#if log.length > SHOWN}<li class="soft">The export has the earlier entries too.</li>{/if}
  </ol>
</details>
<div class="row screen-only">
  <button class="button" disabled={log.length === 0} onclick={exportLog}><Download />Export the log</button>
  <button
    class="button"
    disabled={isEmpty(store.board) && store.strays.length === 0}
    onclick={() => store.act(clearBoard)}
  >
    Clear the board
  </button>
</div>

<style>
  ol {
    margin-top: var(--space-2);
  }
  li {
    display: flex;
    gap: var(--space-2);
  }
</style>
