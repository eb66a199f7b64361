<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { saveFileCopy } from '../state/plan-actions';
  import { session } from '../state/session.svelte';

  const { status, message } = $derived(session.save);

  function holdUnsavedWork(event: BeforeUnloadEvent): void {
    if (status === 'saving' || status === 'failed') event.preventDefault();
  }

  // Without this the browser may clear its storage when the disk runs low. It is asked once there is work to keep.
  $effect(() => {
    if (status === 'saved') void navigator.storage?.persist?.();
  });
</script>

<svelte:window onbeforeunload={holdUnsavedWork} />

<div class="row soft small" role="status">
  {#if status === 'failed'}
    <button class="button danger" title={message} onclick={saveFileCopy}><CircleAlert />Not saved: save a file</button>
  {:else if status === 'saving'}
    Saving…
  {:else if status === 'saved'}
    <Check /><span title="Saved in this browser. Keep a file copy too.">Saved</span>
  {/if}
</div>

<style>
  div {
    gap: var(--space-1);
    padding-right: var(--space-2);
  }
</style>
