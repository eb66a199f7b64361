<!-- @component Notes that collapse into a line when they are several, since on a thin plan they would fill the panel. -->
<script lang="ts">
  import Notes from '../../ui/Notes.svelte';

  const { notes }: { notes: readonly string[] } = $props();
</script>

{#if notes.length > 1}
  <details>
    <summary class="small">This rests on {notes.length} assumptions</summary>
    <Notes {notes} />
  </details>
{:else}
  <Notes {notes} />
{/if}

<style>
  details {
    border-radius: var(--radius);
    background: var(--caution-soft);
    color: var(--caution);
  }
  summary {
    padding: var(--space-1) var(--space-3);
  }
</style>
