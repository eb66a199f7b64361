<script lang="ts">
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { TOOLS } from './tools/tools';

  const { kind }: { kind: 'button' | 'choice' } = $props();
  const hasStations = $derived(session.plan.stations.length > 0);
</script>

{#each TOOLS as { id, label, icon: Icon, needsStation } (id)}
  <button class={kind} disabled={needsStation && !hasStations} onclick={() => route.set({ tool: id })}>
    <Icon />{label}
  </button>
{/each}
