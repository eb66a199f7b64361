<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Settings from '@lucide/svelte/icons/settings';
  import { host } from '../state/engine';
  import { saveFileCopy, saveWithoutCalls, switchPlan } from '../state/plan-actions';
  import { hrefTo } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import { dateTimeText } from '../ui/format';
  import Popover from '../ui/Popover.svelte';
</script>

<Popover kind="quiet">
  {#snippet button()}
    <span class="clip name">{session.plan.name}</span>
    {#if session.plan.fictional}<span class="badge caution">Fictional</span>{/if}
    <ChevronDown />
  {/snippet}
  <button class="choice" onclick={saveFileCopy}><Download />Save a .boxcard file</button>
  {#if session.plan.rowCounts.calls > 0}<button class="choice" onclick={saveWithoutCalls}>
      <Download />Save a copy without the calls
    </button>{/if}
  <a class="choice" href={hrefTo('data', { view: 'load' })}><FolderOpen />Open a plan, or load files</a>
  <a class="choice" href={hrefTo('data', { view: 'plan' })}><Settings />Settings and earlier versions</a>
  <h3>In this browser</h3>
  {#await host().savedPlans() then plans}
    {#each plans as { id, name, savedAt } (id)}
      <button class="choice" onclick={() => switchPlan(() => host().openSaved(id))}>
        <span class="grow clip">{name}</span>
        {#if id === session.planId}<Check aria-label="Open" />{/if}
        <span class="soft small">{dateTimeText(savedAt)}</span>
      </button>
    {/each}
    {#if !plans.some(({ id }) => id === 'demo')}
      <button class="choice" onclick={() => switchPlan(() => host().openDemo())}>Demo county</button>
    {/if}
  {/await}
</Popover>

<style>
  .name {
    max-width: 14vw;
    min-width: 4rem;
  }
  h3 {
    margin-top: var(--space-2);
    padding: var(--space-3) var(--space-2) var(--space-1);
    border-top: 1px solid var(--line);
  }
</style>
