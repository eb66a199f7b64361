<!-- @component Floats its content over the map: a legend in the corner, or the active tool's hint at the top. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { view } from './view.svelte';

  const { at, children }: { at: 'legend' | 'hint'; children: Snippet } = $props();

  function float(element: HTMLElement): () => void {
    view.overlay?.append(element);
    return () => element.remove();
  }
</script>

<div hidden>
  <div class="floating {at}" class:screen-only={at === 'hint'} {@attach float}>{@render children()}</div>
</div>

<style>
  .floating {
    position: absolute;
    width: max-content;
    max-width: calc(100% - 7rem);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    pointer-events: auto;
  }
  .legend {
    bottom: var(--space-3);
    left: var(--space-3);
    font-size: var(--text-small);
  }
  .hint {
    top: var(--space-3);
    left: 50%;
    translate: -50% 0;
  }
</style>
