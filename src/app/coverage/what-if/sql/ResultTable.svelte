<script lang="ts">
  import type { SqlResult } from '../../../../analysis/sql/sandbox';
  import { formatCount } from '../../../../engine/vocabulary';
  import { lights } from '../../../state/hover.svelte';
  import { valueText } from './drawing';

  const PAGE_ROWS = 100;
  const { result, keyOf }: { result: SqlResult; keyOf: (row: number) => string } = $props();
  let start = $state(0);
  const rows = $derived(result.rows.slice(start, start + PAGE_ROWS));
  const isNumber = $derived(result.columns.map((_, i) => result.rows.some((row) => typeof row[i] === 'number')));
</script>

<div class="stack">
  {#key start}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
    <div class="scroll" tabindex="0" role="region" aria-label="Result">
      <table class="table">
        <thead>
          <tr>
            {#each result.columns as column, i (i)}<th class:number={isNumber[i]}>{column}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows as row, r (r)}
            <tr {@attach lights(keyOf(start + r))}>
              {#each row as value, i (i)}
                <td class="clip" class:number={isNumber[i]} class:soft={value === null}>{valueText(value)}</td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/key}
  {#if result.rows.length > PAGE_ROWS}
    <div class="row">
      <span class="soft small grow">Rows {formatCount(start + 1)} to {formatCount(start + rows.length)}</span>
      <button class="button small" disabled={start === 0} onclick={() => (start -= PAGE_ROWS)}>Previous</button>
      <button
        class="button small"
        disabled={start + PAGE_ROWS >= result.rows.length}
        onclick={() => (start += PAGE_ROWS)}
      >
        Next
      </button>
    </div>
  {/if}
</div>

<style>
  .scroll {
    max-height: 42vh;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow: auto;
  }
  th {
    position: sticky;
    top: 0;
    background: var(--surface-sunken);
  }
  td {
    max-width: 24rem;
  }
</style>
