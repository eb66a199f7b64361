<!-- @component The list under a combo box. The field keeps the focus, takes the keys and says which option is active. -->
<script lang="ts" generics="Option">
  import type { Snippet } from 'svelte';
  import { floatBeside } from './floating';

  interface Props {
    /** An option's id is this, a hyphen and its index. */
    id: string;
    label: string;
    field: HTMLElement;
    options: readonly Option[];
    active: number;
    onchoose: (option: Option) => void;
    children: Snippet<[Option]>;
  }
  const { id, label, field, options, active, onchoose, children }: Props = $props();
  /** The list is drawn this far beyond where the arrow keys or the scrolling have come. */
  const AHEAD = 40;
  let scrolledTo = $state(0);
  const drawn = $derived(options.slice(0, Math.max(scrolledTo, active) + AHEAD));

  function drawAhead({ currentTarget: list }: { currentTarget: HTMLElement }): void {
    if (list.scrollTop + 2 * list.clientHeight > list.scrollHeight) scrolledTo = drawn.length;
  }
</script>

<ul
  {id}
  class="popup"
  popover="manual"
  role="listbox"
  aria-label={label}
  tabindex="-1"
  onmousedown={(event) => event.preventDefault()}
  onscroll={drawAhead}
  {@attach (list) => void list.togglePopover(true)}
  {@attach floatBeside(field)}
>
  {#each drawn as option, i (i)}
    <!-- svelte-ignore a11y_click_events_have_key_events (The field takes the keys.) -->
    <li
      id="{id}-{i}"
      role="option"
      class="choice"
      aria-selected={i === active}
      onclick={(event) => (event.preventDefault(), onchoose(option))}
      {@attach (row) => void (i === active && row.scrollIntoView({ block: 'nearest' }))}
    >
      {@render children(option)}
    </li>
  {:else}
    <li class="choice soft" role="option" aria-selected="false" aria-disabled="true">Nothing fits.</li>
  {/each}
</ul>

<style>
  ul {
    min-width: var(--anchor-width);
    max-height: min(22rem, var(--free-height, 100vh));
    padding: var(--space-1);
    font-weight: 400;
    cursor: pointer;
  }
</style>
