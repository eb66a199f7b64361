<!-- @component The progress of slow answers, in the first place that waits for one. Other places show `children`. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { slowWork } from '../state/slow-work.svelte';
  import Progress from './Progress.svelte';

  const { children }: { children?: Snippet } = $props();
  const place = {};
  const progress = $derived([...slowWork.places][0] === place ? slowWork.progress : null);

  onMount(() => {
    slowWork.places.add(place);
    return () => slowWork.places.delete(place);
  });
</script>

{#if progress}
  <div aria-busy="true">
    <Progress text={progress.text} share={progress.share} oncancel={() => slowWork.cancel()} />
  </div>
{:else}
  {@render children?.()}
{/if}
