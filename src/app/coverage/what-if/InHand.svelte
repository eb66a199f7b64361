<!-- @component The open proposal's steps, and what can be done with it. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { listed } from '../../../engine/vocabulary';
  import { session } from '../../state/session.svelte';

  const MOST_STEPS = 4;
  const { name, steps }: { name: string; steps: readonly string[] } = $props();

  function discard(): void {
    void session.apply({ label: `discard “${name}”`, edits: [], manage: { kind: 'remove-proposal', name } });
  }
</script>

<div class="stack">
  <h2>{steps.length > 0 ? `What if we ${listed([...new Set(steps)], MOST_STEPS)}?` : name}</h2>
  <div class="row wrap screen-only"><button class="button" onclick={discard}><Trash />Discard</button></div>
</div>
