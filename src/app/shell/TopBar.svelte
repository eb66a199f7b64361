<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Moon from '@lucide/svelte/icons/moon';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Sun from '@lucide/svelte/icons/sun';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { SearchHit } from '../../engine/questions/places/search';
  import { hrefTo, route } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import { theme, toggleTheme } from '../state/theme.svelte';
  import SearchField from '../ui/SearchField.svelte';
  import PlanMenu from './PlanMenu.svelte';
  import SaveState from './SaveState.svelte';
  import UpdateButton from './UpdateButton.svelte';
  import { currentView } from './workspaces';

  const undo = $derived(`Undo ${session.undoLabel ?? ''}`.trim());
  const redo = $derived(`Redo ${session.redoLabel ?? ''}`.trim());
  const otherTheme = $derived(theme.name === 'dark' ? 'Use the light theme' : 'Use the dark theme');

  function open({ kind, value }: Pick<SearchHit, 'kind' | 'value'>): void {
    if (kind === 'box') route.go('boxes', { view: route.workspace === 'boxes' ? route.params.view : '', box: value });
    else if (kind !== 'address') route.go('data', { view: 'stations', station: value });
    else if (currentView().takesAddress) route.select({ address: value });
    else route.go('dispatch', { address: value });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (
      !(event.ctrlKey || event.metaKey) ||
      (event.target as Element).matches('textarea, input:not([type=checkbox], [type=radio])')
    )
      return;
    const key = event.key.toLowerCase();
    if (key !== 'z' && key !== 'y') return;
    event.preventDefault();
    void (key === 'y' || event.shiftKey ? session.redo() : session.undo());
  }
</script>

<svelte:window {onkeydown} />

<header class="row screen-only">
  <button
    class="button primary skip"
    onclick={() => document.querySelector<HTMLElement>('main > [role=region]')?.focus()}
  >
    Skip to the panel
  </button>
  <div class="row side">
    <img src="./icon.svg" alt="" /><strong class="brand">Boxcard</strong>
    {#if session.isOpen}<PlanMenu />{/if}
  </div>
  <search><SearchField label="Address, corner, box or unit" shortcut="/" onchoose={open} /></search>
  <div class="row side end">
    <UpdateButton />
    <SaveState />
    <button
      class="button icon"
      title={undo}
      aria-label={undo}
      disabled={!session.undoLabel}
      onclick={() => session.undo()}
    >
      <Undo2 />
    </button>
    <button
      class="button icon"
      title={redo}
      aria-label={redo}
      disabled={!session.redoLabel}
      onclick={() => session.redo()}
    >
      <Redo2 />
    </button>
    <button class="button icon" title={otherTheme} aria-label={otherTheme} onclick={toggleTheme}>
      {#if theme.name === 'dark'}<Sun />{:else}<Moon />{/if}
    </button>
    {#if session.isOpen && session.plan.fictional}
      <a class="button primary" href={hrefTo('data', { view: 'load' })}><FolderOpen />Load your county</a>
    {/if}
  </div>
</header>

<style>
  header {
    z-index: 5;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
    grid-area: top;
  }
  .skip {
    position: absolute;
  }
  .skip:not(:focus) {
    translate: 0 -5rem;
  }
  img {
    width: 1.75rem;
  }
  .brand {
    font-size: var(--text-lead);
    letter-spacing: -0.02em;
  }
  .side {
    flex: 1 0 auto;
  }
  .end {
    justify-content: end;
    gap: var(--space-1);
  }
  search {
    flex: 0 1 32rem;
    min-width: 12rem;
  }
  @media (max-width: 1100px) {
    .brand {
      display: none;
    }
  }
  @media (max-width: 820px) {
    header {
      flex-wrap: wrap;
      gap: var(--space-2);
    }
    search {
      flex: 100%;
      order: 1;
    }
  }
</style>
