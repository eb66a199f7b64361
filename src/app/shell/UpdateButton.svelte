<!-- @component Offers a newer version. Nothing reloads by itself, and nothing is offered while the board is in use. -->
<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { offline } from '../state/offline.svelte';
  import { session } from '../state/session.svelte';
  import { toasts } from '../state/toasts.svelte';
  import { boardIsBusy } from '../transfers/live-status';

  $effect(() => {
    if (session.isWarm) void offline.keep();
  });

  async function update(): Promise<void> {
    if (!(await offline.updateNow())) toasts.warn('Boxcard is open in another tab. Close it, then update.');
  }
</script>

{#if offline.update && !boardIsBusy()}
  <button class="button" onclick={update}><RefreshCw />Update Boxcard</button>
{/if}
