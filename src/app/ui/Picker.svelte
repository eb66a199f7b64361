<!-- @component One choice from hundreds, such as a unit or a box. Typing narrows the list. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { formatCount } from '../../plan/words';
  import { fitting, type Choice } from './choices';
  import Listbox from './Listbox.svelte';

  interface Props {
    label: string;
    placeholder?: string;
    choices: readonly Choice[];
    /** Empty while nothing is chosen. */
    value: string;
  }
  let { label, placeholder = label, choices, value = $bindable() }: Props = $props();
  const id = $props.id();
  let input = $state() as HTMLInputElement;
  let open = $state(false);
  /** Null until something is typed, while the field shows what is chosen. */
  let typed = $state<string | null>(null);
  let active = $state(-1);
  const current = $derived(choices.find((choice) => choice.value === value));
  const hits = $derived(open ? fitting(choices, typed ?? '') : []);

  function show(text: string | null): void {
    [open, typed, active] = [true, text, text ? 0 : -1];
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
    } else if (open && event.key === 'Escape') close();
    else if (open && event.key === 'Enter') {
      if (hits[active]) close(hits[active]);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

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
    <Listbox
      {id}
      label="{formatCount(hits.length)} to choose from"
      field={input}
      options={hits}
      {active}
      onchoose={close}
    >
      {#snippet children(hit)}
        <strong>{hit.label}</strong>
        <span class="grow clip soft">{hit.detail}</span>
      {/snippet}
    </Listbox>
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
</style>
