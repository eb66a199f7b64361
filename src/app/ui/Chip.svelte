<script lang="ts">
  import X from '@lucide/svelte/icons/x';

  const { label, onremove }: { label: string; onremove: () => void } = $props();
</script>

<button class="badge accent" aria-label="Remove: {label}" title={label} onclick={onremove}>
  <span class="clip">{label}</span><X />
</button>

<style>
  button {
    max-width: 100%;
    min-height: 1.5rem;
  }
</style>
