<!-- @component An empty state, which says what to do next. -->
<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  const { icon: Icon, title, children }: { icon: Component; title: string; children: Snippet } = $props();
</script>

<div class="stack">
  <span><Icon /></span>
  <h2>{title}</h2>
  {@render children()}
</div>

<style>
  div {
    align-items: center;
    padding: var(--space-5) var(--space-3);
    color: var(--ink-soft);
    text-align: center;
  }
  span {
    color: var(--accent);
    font-size: 1.8rem;
    line-height: 1;
  }
  h2 {
    color: var(--ink);
    font-size: var(--text-lead);
  }
</style>
