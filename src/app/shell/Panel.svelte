<script lang="ts">
  import { route } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import { explain } from '../state/toasts.svelte';
  import Notes from '../ui/Notes.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { currentView, currentWorkspace } from './workspaces';

  const workspace = $derived(currentWorkspace());
  const view = $derived(currentView());
</script>

<main class:wide={view.wide} class:many-columns={view.manyColumns}>
  <h1 class="unseen">{workspace.label}</h1>
  {#if workspace.views.length > 1}
    <nav
      class="screen-only"
      class:crowded={workspace.views.length > 4 && !view.wide}
      aria-label="{workspace.label} views"
    >
      {#each workspace.views as { id, label } (id)}
        <a href={route.hrefWith({ view: id })} aria-current={id === view.id ? 'page' : undefined}>{label}</a>
      {/each}
    </nav>
  {/if}
  {#key `${session.opening} ${workspace.id} ${view.id}`}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
    <div class="body" tabindex="0" role="region" aria-label={view.label}>
      {#if session.failure}
        <Notes problem notes={[session.failure]} />
      {/if}
      {#if session.isOpen}
        <svelte:boundary>
          <view.component />
          {#snippet failed(error, reset)}
            <Notes problem notes={[explain(error)]} />
            <button class="button" onclick={reset}>Try again</button>
          {/snippet}
        </svelte:boundary>
      {:else if !session.failure}
        <Spinner text="Opening the plan" />
      {/if}
    </div>
  {/key}
</main>

<style>
  main {
    display: flex;
    flex-direction: column;
    width: clamp(25rem, 32vw, 30rem);
    min-height: 0;
    border-right: 1px solid var(--line);
    grid-area: panel;
  }
  .wide {
    width: clamp(36rem, 56vw, 62rem);
  }
  .many-columns {
    min-width: min(45rem, 70vw);
  }
  nav {
    display: flex;
    flex: none;
    gap: var(--space-4);
    padding: 0 var(--space-4);
    overflow-x: auto;
    font-size: 0.83rem;
    border-bottom: 1px solid var(--line);
  }
  .crowded {
    flex-wrap: wrap;
    gap: 0 clamp(0.55rem, 1.2vw - 0.2rem, 1rem);
  }
  a {
    flex: none;
    margin-inline: -0.25rem;
    padding: 0.6rem 0.25rem;
    outline-offset: -2px;
    border-bottom: 2px solid transparent;
    color: var(--ink-soft);
    font-weight: 540;
    text-decoration: none;
  }
  a:hover {
    color: var(--ink);
  }
  a[aria-current] {
    border-color: var(--accent);
    color: var(--accent);
  }
  .body {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-4);
    padding: var(--space-4);
    overflow-y: auto;
    /* What takes the focus stays clear of a sticky footer. */
    scroll-padding-bottom: 5rem;
    outline-offset: -2px;
  }
  .body > :global(*) {
    flex-shrink: 0;
  }
  @media (max-width: 820px), print {
    main,
    .wide {
      width: auto;
      min-width: 0;
      border: 0;
    }
  }
  @media print {
    .body {
      padding: 0 0 var(--space-3);
      overflow: visible;
    }
  }
</style>
