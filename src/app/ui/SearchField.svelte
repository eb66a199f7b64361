<!-- @component A text field that suggests addresses, corners, boxes and units as the user types. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import type { SearchHit } from '../../engine/questions/places/search';
  import { answer } from '../state/answer.svelte';
  import { ask } from '../state/engine';
  import { session } from '../state/session.svelte';
  import Listbox from './Listbox.svelte';

  interface Props {
    label: string;
    /** Leave out boxes, stations and units. */
    addressesOnly?: boolean;
    /** The key that focuses it from anywhere. */
    shortcut?: string;
    /** Text that was entered as typed comes as an address. */
    onchoose: (hit: Pick<SearchHit, 'kind' | 'value'>) => void;
  }
  const { label, addressesOnly = false, shortcut, onchoose }: Props = $props();
  const id = $props.id();
  let input = $state() as HTMLInputElement;
  let text = $state('');
  let open = $state(false);
  let active = $state(-1);
  const found = answer('places.search', () => (open && session.isOpen && text.trim() ? [text, addressesOnly] : null));
  const hits = $derived(found.value ?? []);

  function choose(hit: Pick<SearchHit, 'kind' | 'value'>): void {
    active = -1;
    if (hit.kind === 'street') {
      // The number goes in front.
      text = input.value = ` ${hit.value}`;
      input.setSelectionRange(0, 0);
      return;
    }
    [text, open] = ['', false];
    onchoose(hit);
  }

  async function enter(): Promise<void> {
    const typed = text.trim();
    if (hits[active]) choose(hits[active]);
    else if (typed && session.isOpen) {
      const named = (await ask('places.search', typed, addressesOnly)).filter((hit) => hit.exact);
      // A bare number may be both a box and a station. The list is left open to choose from.
      if (named.length <= 1) choose(named[0] ?? { kind: 'address', value: typed });
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) active = ((active + 1 + step + hits.length + 1) % (hits.length + 1)) - 1;
    else if (event.key === 'Enter') void enter();
    else if (event.key === 'Escape') [text, active] = ['', -1];
    else return;
    event.preventDefault();
  }

  function focusOnShortcut(event: KeyboardEvent): void {
    if (event.key !== shortcut || (event.target as Element).closest('input, textarea, select, [role=grid]')) return;
    event.preventDefault();
    input.focus();
  }
</script>

<svelte:window onkeydown={focusOnShortcut} />

<div class="search">
  <span class="icon"><Search /></span>
  <input
    bind:this={input}
    bind:value={text}
    role="combobox"
    aria-label={label}
    aria-expanded={hits.length > 0}
    aria-controls={hits.length > 0 ? id : undefined}
    aria-autocomplete="list"
    aria-activedescendant={hits[active] && `${id}-${active}`}
    placeholder={label}
    autocomplete="off"
    spellcheck="false"
    oninput={() => ([open, active] = [true, -1])}
    onblur={() => (open = false)}
    {onkeydown}
  />
  {#if shortcut && !text}<kbd aria-hidden="true">{shortcut}</kbd>{/if}
  {#if hits.length > 0}
    <Listbox {id} label="Suggestions" field={input} options={hits} {active} onchoose={choose}>
      {#snippet children(hit)}
        <strong class="clip">{hit.label}</strong>
        <span class="grow clip soft">{hit.detail}</span>
        <span class="badge">{hit.how}</span>
      {/snippet}
    </Listbox>
  {/if}
</div>

<style>
  .search {
    position: relative;
    display: flex;
    align-items: center;
  }
  input {
    width: 100%;
    padding: 0 var(--space-5) 0 2rem;
  }
  .icon {
    position: absolute;
    left: 0.6rem;
    color: var(--ink-soft);
    line-height: 0;
  }
  kbd {
    position: absolute;
    right: var(--space-2);
  }
</style>
