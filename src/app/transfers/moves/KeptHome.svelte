<!-- @component Names the units that are kept home for the next alarm. In a small county they may be all that is left to move. -->
<script lang="ts">
  import { listed } from '../../../plan/words';
  import { store } from '../state/store.svelte';

  const { units }: { units: readonly string[] } = $props();
</script>

{#if units.length > 0 && store.board.settings.keepNextAlarm}
  Kept home for the next alarm: {listed(units)}.
  <button class="link screen-only" onclick={() => store.set({ keepNextAlarm: false })}>Let them move</button>
{/if}
