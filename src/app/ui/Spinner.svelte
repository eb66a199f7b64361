<script lang="ts">
  import SlowWorkBar from './SlowWorkBar.svelte';

  const { text }: { text: string } = $props();
</script>

<SlowWorkBar><p class="spinner row soft" role="status"><span></span>{text}</p></SlowWorkBar>

<style>
  span {
    flex: none;
    width: 1rem;
    height: 1rem;
    border: 2px solid var(--line);
    border-top-color: var(--accent);
    border-radius: 50%;
    animation: spin 0.8s steps(8) infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
</style>
