<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { downloadCsv } from '../../state/files';
  import VirtualList from '../../ui/VirtualList.svelte';
  import { clearBoard } from '../state/actions';
  import { isEmpty } from '../state/board';
  import { boardTime, stampText, timeText } from '../state/clock';
  import { store } from '../state/store.svelte';

  const { log } = $derived(store.board);

  function exportLog(): void {
    downloadCsv(
      `${store.isPractice ? 'Practice' : 'Transfer'} log ${stampText(boardTime()).slice(0, 10)}`,
      ['time', 'entry'],
      log.map(({ at, text }) => [stampText(at), text]),
    );
  }
</script>

<details>
  <summary>Log</summary>
  {#if log.length === 0}<p class="entry small soft">
      Everything done on the board is written here, with its time.
    </p>{/if}
  <VirtualList items={log.toReversed()} label="Log, newest first">
    {#snippet children({ at, text })}<p class="entry small">
        <time class="soft number" title={stampText(at)}>{timeText(at)}</time><span>{text}</span>
      </p>{/snippet}
  </VirtualList>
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
  .entry {
    padding-top: var(--space-2);
    display: flex;
    gap: var(--space-2);
  }
</style>
