<!-- @component An address, a type and Enter. The address may also come from the top search box or a click on the map. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { tick, untrack } from 'svelte';
  import type { Location } from '../../../county/locate/locate';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import SearchField from '../../ui/SearchField.svelte';
  import Unmatched from '../../ui/Unmatched.svelte';
  import { store } from '../state/store.svelte';
  import { commit } from './commit';

  const policy = answer('dispatch.policy', () => []);
  const held = $derived(route.params.address ?? '');
  let form: HTMLFormElement;
  let select = $state<HTMLSelectElement>();
  let typed = $state('');
  let picked = $state('');
  let sending = $state(false);
  let entries = $state(0);
  let unmatched = $state.raw<Location | null>(null);
  const type = $derived(picked || (policy.value?.policy.usualType ?? ''));

  $effect(() => {
    if (held) void tick().then(() => untrack(() => select)?.focus());
  });

  function hold(address: string): void {
    [typed, unmatched] = ['', null];
    route.set({ address });
  }

  async function send(address: string): Promise<void> {
    if (!address) return form.querySelector('input')?.focus();
    if (sending || !type) return;
    sending = true;
    const sent = await attempt(() => commit(store, { address, type }));
    sending = false;
    if (!sent) return;
    hold('');
    entries++;
    if (sent.location.status === 'matched') picked = '';
    else unmatched = sent.location;
    await tick();
    form.querySelector('input')?.focus();
  }

  function submit(event: Event): void {
    event.preventDefault();
    void send(held || (form.querySelector('input')?.value.trim() ?? ''));
  }
</script>

<form
  class="stack screen-only"
  aria-label="New incident"
  aria-busy={sending}
  bind:this={form}
  onsubmit={submit}
  oninput={({ target }) => target instanceof HTMLInputElement && (typed = target.value)}
>
  {#if held}
    <p class="row">
      <strong class="grow clip lead">{held}</strong>
      <button type="button" class="button icon" aria-label="Another address" onclick={() => hold('')}><X /></button>
    </p>
  {:else}
    {#key entries}<SearchField
        label="New incident: type its address"
        addressesOnly
        onchoose={({ value }) => hold(value)}
      />{/key}
  {/if}
  {#if held || typed || unmatched || store.board.incidents.length === 0}
    <div class="row">
      <select
        class="grow"
        aria-label="Incident type"
        bind:this={select}
        value={type}
        onchange={(event) => (picked = event.currentTarget.value)}
        onkeydown={(event) => event.key === 'Enter' && submit(event)}
      >
        {#each session.plan.incidentTypes as name (name)}<option>{name}</option>{/each}
      </select>
      <button class="button primary" disabled={sending}>Commit units</button>
    </div>
  {/if}
</form>
{#if unmatched}
  <div class="card stack">
    <Unmatched location={unmatched} onchoose={send} />
    <button class="button" onclick={() => hold('')}>Never mind</button>
  </div>
{/if}
