<script lang="ts">
  /** With no `share`, from 0 to 1, the bar shows only that work goes on. */
  const { text, share, oncancel }: { text: string; share?: number; oncancel: () => void } = $props();
</script>

<div class="card row">
  <label class="field grow">
    <span class="clip">{text}</span>
    {#if share === undefined}<progress></progress>{:else}<progress value={share}></progress>{/if}
  </label>
  <button class="button" onclick={oncancel}>Cancel</button>
</div>

<style>
  progress {
    width: 100%;
  }
</style>
