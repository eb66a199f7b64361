<!-- @component A list or table of any length, of which only the rows in sight exist. -->
<script lang="ts" generics="Item">
  import { flushSync, untrack, type Snippet } from 'svelte';
  import { formatCount } from '../../plan/words';
  import { lights } from '../state/hover.svelte';
  import { virtualRows, type RowWindow } from './virtual-rows.svelte';

  interface Props {
    items: readonly Item[];
    label: string;
    /** In rem. With it the list fills the panel's free height. Without it each row is as high as it needs to be. */
    rowHeight?: number;
    /** The `key` of a row's features on the map. */
    keyOf?: (item: Item, index: number) => string;
    /** A row to scroll to, which also stays drawn while it is out of sight. */
    chosen?: number;
    onsight?: (items: Item[]) => void;
    /** Heading cells, which make it a table. `children` then gives a row's cells. */
    head?: Snippet;
    /** For a table of many columns. */
    tight?: boolean;
    children: Snippet<[Item, number]>;
  }
  const { items, label, rowHeight, keyOf, chosen = -1, onsight, head, tight, children }: Props = $props();
  const GUESSED_REM = 2.5;
  const MOST_PRINTED = 200;
  const MOST_TABBED = 20;
  let box = $state<HTMLElement>();
  let past = $state<HTMLElement>();
  let boxHeight = $state(0);
  let overflows = $state(false);
  let focused = $state(-1);
  let printing = $state(false);
  const virtual = virtualRows(() => ({
    box,
    count: items.length,
    rem: rowHeight ?? GUESSED_REM,
    kept: [chosen, focused],
  }));
  const { start, end, drawn, rest } = $derived(printing ? printed() : virtual.window);
  const tag = $derived(head ? 'tr' : 'li');

  function printed(): RowWindow {
    const drawn = items.slice(0, MOST_PRINTED).map((_, index) => ({ index, gap: 0 }));
    return { start: 0, end: drawn.length, drawn, rest: 0 };
  }

  $effect(() => {
    void [drawn, boxHeight];
    if (box && !printing) overflows = box.scrollHeight > box.clientHeight + 1;
  });
  $effect(() => onsight?.(items.slice(start, end)));
  $effect(() => {
    if (chosen < 0 || !box) return;
    untrack(() => {
      if (chosen < start || chosen >= end) virtual.scrollTo(chosen);
    });
  });
</script>

<svelte:window onbeforeprint={() => flushSync(() => (printing = true))} onafterprint={() => (printing = false)} />

{#snippet gapOf(height: number)}
  {#if height > 0.5}<svelte:element this={tag} class="gap" aria-hidden="true" style:height="{height}px" />{/if}
{/snippet}

{#snippet rows()}
  {#each drawn as { index, gap } (index)}
    {@const item = items[index]}
    {@const key = keyOf?.(item, index)}
    {@render gapOf(gap)}
    <svelte:element
      this={tag}
      data-index={index}
      style:height={rowHeight && `${rowHeight}rem`}
      {...head ? { 'aria-rowindex': index + 2 } : { 'aria-setsize': items.length, 'aria-posinset': index + 1 }}
      onfocusin={() => (focused = index)}
      {@attach virtual.measure}
      {@attach key ? lights(key) : null}
    >
      {@render children(item, index)}
    </svelte:element>
  {/each}
  {@render gapOf(rest)}
{/snippet}

<div class="frame" class:fills={rowHeight}>
  {#if items.length > MOST_TABBED}
    <button class="button small skip" onclick={() => past?.focus()}>Skip these {formatCount(items.length)} rows</button>
  {/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
  <div class="box" class:overflows tabindex={overflows ? 0 : undefined} bind:this={box} bind:clientHeight={boxHeight}>
    {#if head}
      <table class="table" class:tight aria-label={label} aria-rowcount={items.length + 1}>
        <thead><tr aria-rowindex="1">{@render head()}</tr></thead>
        <tbody>{@render rows()}</tbody>
      </table>
    {:else}
      <ul aria-label={label}>{@render rows()}</ul>
    {/if}
  </div>
  <span tabindex="-1" bind:this={past}></span>
  {#if printing ? items.length > MOST_PRINTED : overflows && !rowHeight}
    <p class="soft small number">{formatCount(start + 1)} to {formatCount(end)} of {formatCount(items.length)}</p>
  {/if}
</div>

<style>
  .frame {
    position: relative;
    display: flex;
    flex-direction: column;
  }
  .skip {
    position: absolute;
    z-index: 2;
  }
  .skip:not(:focus) {
    clip-path: inset(50%);
  }
  .gap {
    overflow-anchor: none;
  }
  .fills li {
    display: flex;
  }
  @media screen {
    .box {
      position: relative;
      max-height: var(--list-height, max(16rem, 50vh));
      overflow: auto;
      outline-offset: -2px;
    }
    .box:has(thead) {
      scroll-padding-top: 3rem;
    }
    .fills {
      flex: 1 1 0 !important;
      min-height: 14rem;
    }
    .fills .box {
      flex: 1 1 0;
      max-height: none;
    }
    .frame:not(.fills) .overflows {
      border: 1px solid var(--line);
      border-radius: var(--radius);
    }
    thead {
      position: sticky;
      z-index: 1;
      top: 0;
    }
    .overflows thead {
      background: var(--surface-sunken);
    }
  }
</style>
