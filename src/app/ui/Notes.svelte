<!-- @component What was assumed or needs a look; with `problem`, what went wrong. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';

  const { notes, problem = false }: { notes: readonly string[]; problem?: boolean } = $props();
  const Icon = $derived(problem ? CircleAlert : Info);
</script>

{#if notes.length > 0}
  <div class="stack" class:problem role={problem ? 'alert' : 'note'}>
    {#each new Set(notes) as note (note)}
      <p><Icon /><span>{note}</span></p>
    {/each}
  </div>
{/if}

<style>
  div {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--caution-soft);
    color: var(--caution);
    font-size: var(--text-small);
  }
  .problem {
    background: var(--danger-soft);
    color: var(--danger);
    font-size: var(--text-body);
  }
  p {
    display: flex;
    gap: var(--space-2);
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  p :global(svg) {
    margin-top: 0.15em;
  }
</style>
