<!-- @component The rarer parts of the question. -->
<script lang="ts">
  import { ask } from '../state/engine';
  import { session } from '../state/session.svelte';
  import Notes from '../ui/Notes.svelte';
  import { assume, isAssumed, whatIfLabel, type WhatIf } from './what-if';

  const { usualType }: { usualType: string } = $props();
  const FLAGS: WhatIf[] = [['extended'], ['unified'], ['controlled'], ['abroad']];
  let type = $derived(usualType);
  let address = $state('');
  let problem = $state('');

  async function open(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const [{ status, reason, candidates, suggestions }] = await ask('places.locate', [address]);
    const hints = [...candidates.map(({ query }) => query), ...suggestions].slice(0, 4);
    problem = status === 'matched' ? '' : [reason, ...hints.map((text) => `Try ${text}`)].join('\n');
    if (problem) return;
    assume(['open', address.trim(), type]);
    address = '';
  }
</script>

<form class="stack" onsubmit={open}>
  <h3>This incident</h3>
  {#each FLAGS as flag (flag[0])}
    <label class="row">
      <input
        type="checkbox"
        checked={isAssumed(flag)}
        onchange={(event) => assume(flag, event.currentTarget.checked)}
      />
      {whatIfLabel(flag)}
    </label>
  {/each}
  <h3>Another incident is open</h3>
  <select aria-label="Its type" bind:value={type}>
    {#each session.plan.incidentTypes as name (name)}<option>{name}</option>{/each}
  </select>
  <div class="row">
    <input class="grow" aria-label="Its address" placeholder="Its address" bind:value={address} />
    <button class="button" disabled={!address.trim()}>Add</button>
  </div>
  <Notes problem notes={problem ? [problem] : []} />
</form>

<style>
  form {
    width: 19rem;
    padding: var(--space-1);
  }
  label + h3 {
    margin-top: var(--space-2);
  }
</style>
