<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { toasts } from '../state/toasts.svelte';
</script>

<div class="stack screen-only" aria-live="polite">
  {#each toasts.shown as toast (toast)}
    <p class="row {toast.tone}" role={toast.tone === 'problem' ? 'alert' : undefined}>
      <span class="grow">{toast.text}</span>
      {#if toast.action}<button class="button small" onclick={toast.action.run}>{toast.action.label}</button>{/if}
      <button class="button icon small" aria-label="Dismiss" onclick={() => toasts.dismiss(toast)}><X /></button>
    </p>
  {/each}
</div>

<style>
  div {
    position: fixed;
    z-index: 20;
    right: var(--space-3);
    bottom: 2.6rem;
    align-items: end;
    /* Narrow enough to leave the map's legend clear. */
    max-width: min(clamp(19rem, 30vw, 30rem), 90vw);
  }
  p {
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  .problem {
    border-color: var(--danger);
    background: var(--danger-soft);
  }
</style>
