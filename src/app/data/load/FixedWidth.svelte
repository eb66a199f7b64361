<script lang="ts">
  /** `starts` count from 0. The user counts from 1. */
  const { starts, lines, onchange }: { starts: number[]; lines: string[]; onchange: (starts: number[]) => void } =
    $props();

  function change(text: string): void {
    const typed = (text.match(/\d+/g) ?? []).map((digits) => Math.max(0, Number(digits) - 1));
    onchange([...new Set([0, ...typed])].sort((a, b) => a - b));
  }
</script>

<label class="field">
  <span>The character that each column starts at</span>
  <input value={starts.map((start) => start + 1).join(', ')} onchange={(event) => change(event.currentTarget.value)} />
</label>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
<div class="lines small" tabindex="0" role="region" aria-label="The first lines, cut into columns">
  {#each lines.slice(0, 6) as line, row (row)}
    <p>
      {#each starts as start, i (start)}<span>{line.slice(start, starts[i + 1])}</span>{/each}
    </p>
  {/each}
</div>

<style>
  .lines {
    overflow-x: auto;
    font-family: monospace;
    white-space: pre;
  }
  span:nth-child(even) {
    background: var(--accent-soft);
  }
</style>
