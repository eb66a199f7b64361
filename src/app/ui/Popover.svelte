<!-- @component A button that opens a small panel under itself. A click on a `.choice` in it closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { placeBeside } from './place-beside';

  interface Props {
    /** The button's classes, and its name where it shows only an icon. */
    kind?: string;
    label?: string;
    button: Snippet;
    children: Snippet;
  }
  const { kind = '', label, button, children }: Props = $props();
  const id = $props.id();
  let opener: HTMLElement;
  let panel: HTMLElement;
  let open = $state(false);
  let place = $state('');

  function toggle({ newState }: ToggleEvent): void {
    open = newState === 'open';
    place = placeBeside(opener);
  }

  function closeOnChoice(event: MouseEvent): void {
    if (open && (event.target as Element).closest('.choice')) panel.hidePopover();
  }
</script>

<svelte:document onclick={closeOnChoice} />

<button class="button {kind}" bind:this={opener} popovertarget={id} aria-label={label} title={label}>
  {@render button()}
</button>
<div {id} popover bind:this={panel} style={place} onbeforetoggle={toggle}>
  {#if open}{@render children()}{/if}
</div>

<style>
  div {
    inset: auto;
    min-width: 14rem;
    max-width: 26rem;
    margin: 0;
    padding: var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--ink);
  }
</style>
