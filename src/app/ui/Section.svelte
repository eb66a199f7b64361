<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } = $props();
</script>

<section class="stack">
  <header class="row">
    <h3 class="grow" aria-level="2">{title}</h3>
    {@render actions?.()}
  </header>
  {@render children()}
</section>
