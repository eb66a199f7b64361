<!-- @component The primary talkgroups and their ops talkgroups. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Talkgroup } from '../../plan/types';
  import { session } from '../state/session.svelte';

  const { talkgroups }: { talkgroups: Talkgroup[] } = $props();
  let name = $state('');
  const save = (was: string | null, now: Talkgroup | null): Promise<boolean> =>
    session.perform('zones.changeTalkgroup', was, now);

  async function add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (await save(null, { talkgroup: name, ops: [] })) name = '';
  }
</script>

<details class="screen-only">
  <summary>Primary and ops talkgroups</summary>
  <div class="stack">
    <p class="soft small">
      An incident takes its primary's first free ops talkgroup, then any free one.
      {#if session.plan.rowCounts.talkgroups === 0}The plan has no talkgroups table, so these are assumed.{/if}
    </p>
    {#each talkgroups as { talkgroup, ops } (talkgroup)}
      <div class="row">
        <input
          class="primary"
          aria-label="Name of {talkgroup}"
          value={talkgroup}
          onchange={async ({ currentTarget: input }) =>
            (await save(talkgroup, { talkgroup: input.value, ops })) || (input.value = talkgroup)}
        />
        <input
          class="grow"
          aria-label="Ops talkgroups of {talkgroup}"
          placeholder="OPS 2; OPS 3"
          value={ops.join('; ')}
          onchange={(event) => save(talkgroup, { talkgroup, ops: event.currentTarget.value.split(/[;,]/) })}
        />
        <button class="button icon" aria-label="Remove {talkgroup}" onclick={() => save(talkgroup, null)}>
          <Trash />
        </button>
      </div>
    {/each}
    <form class="row" onsubmit={add}>
      <input class="grow" aria-label="New primary talkgroup" placeholder="New primary talkgroup" bind:value={name} />
      <button class="button" disabled={!name.trim()}>Add</button>
    </form>
  </div>
</details>

<style>
  summary + div {
    padding-top: var(--space-2);
  }
  .primary {
    width: 6rem;
  }
</style>
