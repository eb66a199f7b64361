<!-- @component One collapsible part of the policy. `keys` are its settings, by which it knows that it was changed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { session } from '../../state/session.svelte';

  const { title, about, keys, children }: { title: string; about: string; keys: string[]; children: Snippet } =
    $props();
  let open = $state(false);
</script>

<details bind:open>
  <summary>
    {title}
    {#if keys.some((key) => key in (session.plan.settings.policy ?? {}))}<span class="badge accent">Changed</span>{/if}
  </summary>
  {#if open}
    <div class="stack">
      <p class="soft">{about}</p>
      {@render children()}
    </div>
  {/if}
</details>

<style>
  details {
    border-bottom: 1px solid var(--line);
  }
  summary {
    padding: 0.6rem 0;
  }
  div {
    gap: var(--space-3);
    padding-bottom: var(--space-4);
  }
</style>
