<script lang="ts">
  const { text }: { text: string } = $props();
</script>

<p class="spinner row soft" role="status"><span></span>{text}</p>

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
