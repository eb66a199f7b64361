<!-- @component The announcement as it would be read, and why the talkgroup and the command are what they are. -->
<script lang="ts">
  import type { Dispatch } from '../../analysis/dispatch/types';
  import Section from '../ui/Section.svelte';

  const { dispatch }: { dispatch: Dispatch } = $props();
  const { preAlert, announcement, onResponse, talkgroup, command, commandWhy } = $derived(dispatch);
</script>

{#if announcement}
  <Section title="On the radio">
    <blockquote class="stack">
      {#if preAlert}<p class="soft">“{preAlert}”</p>{/if}
      <p>“{announcement}”</p>
      {#if onResponse}<p><span class="soft">Once a unit responds:</span> “{onResponse}”</p>{/if}
    </blockquote>
    <p class="soft small">
      {#if talkgroup.ops}<strong>{talkgroup.ops}:</strong>{/if}
      {talkgroup.why}
      {#if commandWhy}<strong>{command}:</strong> {commandWhy}{/if}
    </p>
  </Section>
{/if}

<style>
  blockquote {
    gap: var(--space-1);
    margin: 0;
    padding-left: var(--space-3);
    border-left: 3px solid var(--accent);
  }
</style>
