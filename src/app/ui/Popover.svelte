<!-- @component A button that opens a small panel under itself. A click on a `.choice` in it closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { floatBeside } from './floating';

  interface Props {
    /** The button's classes, and its name where it shows only an icon. */
    kind?: string;
    label?: string;
    button: Snippet;
    children: Snippet;
  }
  const { kind = '', label, button, children }: Props = $props();
  const id = $props.id();
  let opener = $state() as HTMLElement;
  let panel: HTMLElement;
  let open = $state(false);

  function closeOnChoice(event: MouseEvent): void {
    if (open && (event.target as Element).closest('.choice:not([role=option])')) panel.hidePopover();
  }
</script>

<svelte:document onclick={closeOnChoice} />

<button class="button {kind}" bind:this={opener} popovertarget={id} aria-label={label} title={label}>
  {@render button()}
</button>
<div
  {id}
  class="popup"
  popover
  bind:this={panel}
  onbeforetoggle={({ newState }) => (open = newState === 'open')}
  {@attach open && floatBeside(opener)}
>
  {#if open}{@render children()}{/if}
</div>

<style>
  div {
    min-width: 14rem;
    max-height: var(--free-height);
    padding: var(--space-2);
  }
</style>
