<!-- @component One choice from hundreds, such as a unit or a box. Typing narrows the list. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { formatCount } from '../../plan/words';
  import { fitting, type Choice } from './choices';
  import { placeBeside } from './place-beside';

  interface Props {
    label: string;
    placeholder?: string;
    choices: readonly Choice[];
    /** Empty while nothing is chosen. */
    value: string;
  }
  let { label, placeholder = label, choices, value = $bindable() }: Props = $props();
  const id = $props.id();
  /** The list is drawn this far beyond where the arrow keys or the scrolling have come. */
  const AHEAD = 40;
  let input: HTMLInputElement;
  let open = $state(false);
  /** Null until something is typed, while the field shows what is chosen. */
  let typed = $state<string | null>(null);
  let active = $state(-1);
  let reach = $state(AHEAD);
  const current = $derived(choices.find((choice) => choice.value === value));
  const hits = $derived(open ? fitting(choices, typed ?? '') : []);

  function show(text: string | null): void {
    [open, typed, active, reach] = [true, text, text ? 0 : -1, AHEAD];
  }

  function close(choice?: Choice): void {
    [open, typed] = [false, null];
    if (choice) value = choice.value;
  }

  /** Text that names no one choice must not leave the earlier choice in place, for the next click to act on. */
  function leave(): void {
    const text = typed?.trim().toLowerCase();
    const named = hits.length === 1 && text ? hits[0] : hits.find((hit) => hit.label.toLowerCase() === text);
    close(typed === null ? undefined : (named ?? { value: '', label: '' }));
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Tab' && hits[active]) return close(hits[active]);
    if (step) {
      if (!open) show(null);
      active = Math.max(0, Math.min(hits.length - 1, active + step));
      reach = Math.max(reach, active + AHEAD);
    } else if (open && event.key === 'Escape') close();
    else if (open && event.key === 'Enter') {
      if (hits[active]) close(hits[active]);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** In the top layer, where no scrolling panel or popover clips it. */
  function float(list: HTMLElement): void {
    list.style.cssText = `${placeBeside(input, '19rem')}; min-width: ${input.offsetWidth}px`;
    list.togglePopover(true);
  }

  function follow(): void {
    const list = open && document.getElementById(id);
    if (list) float(list);
  }

  function drawAhead({ currentTarget: list }: { currentTarget: HTMLElement }): void {
    if (list.scrollTop + 2 * list.clientHeight > list.scrollHeight) reach += AHEAD;
  }
</script>

<svelte:window onresize={follow} onscrollcapture={follow} />

<span class="picker">
  <input
    bind:this={input}
    value={typed ?? current?.label ?? ''}
    role="combobox"
    aria-label={label}
    aria-expanded={open}
    aria-controls={open ? id : undefined}
    aria-autocomplete="list"
    aria-activedescendant={hits[active] && `${id}-${active}`}
    {placeholder}
    autocomplete="off"
    spellcheck="false"
    onfocus={() => input.select()}
    onclick={() => open || (show(null), input.select())}
    oninput={() => show(input.value)}
    onblur={leave}
    {onkeydown}
  />
  <ChevronDown />
  {#if open}
    <ul
      {id}
      popover="manual"
      role="listbox"
      aria-label="{formatCount(hits.length)} to choose from"
      tabindex="-1"
      onmousedown={(event) => event.preventDefault()}
      onscroll={drawAhead}
      {@attach float}
    >
      {#each hits.slice(0, reach) as hit, i (i)}
        <!-- svelte-ignore a11y_click_events_have_key_events (The field takes the keys.) -->
        <li
          id="{id}-{i}"
          class="row"
          role="option"
          aria-selected={i === active}
          onclick={(event) => (event.preventDefault(), close(hit))}
          {@attach (row) => void (i === active && row.scrollIntoView({ block: 'nearest' }))}
        >
          <strong>{hit.label}</strong>
          <span class="grow clip soft">{hit.detail}</span>
        </li>
      {:else}
        <li class="soft" role="option" aria-selected="false" aria-disabled="true">Nothing fits.</li>
      {/each}
    </ul>
  {/if}
</span>

<style>
  .picker {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    min-width: 0;
  }
  input {
    width: 100%;
    padding-right: var(--space-5);
    text-overflow: ellipsis;
  }
  .picker > :global(svg) {
    position: absolute;
    right: var(--space-1);
    pointer-events: none;
  }
  ul {
    inset: auto;
    max-width: 26rem;
    padding: var(--space-1);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--ink);
    font-weight: 400;
  }
  li {
    padding: 0.3rem var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
  }
  li:hover,
  [aria-selected='true'] {
    background: var(--surface-lit);
  }
</style>
