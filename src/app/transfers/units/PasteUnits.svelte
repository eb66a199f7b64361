<script lang="ts">
  import { counted, listed } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import Notes from '../../ui/Notes.svelte';
  import { setAll } from '../state/actions';
  import { store } from '../state/store.svelte';

  let text = $state('');
  let chosen = $state<number | null>(null);
  let open = $state(false);
  const incident = $derived(store.board.incidents.some(({ id }) => id === chosen) ? chosen : null);
  const pasted = answer('transfers.readPastedUnits', () => (text.trim() ? [text] : null));
  const { units, unknown } = $derived(pasted.value ?? { units: [], unknown: [] });

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    store.act(setAll(units, incident));
    [text, open] = ['', false];
  }
</script>

<details bind:open>
  <summary>Paste units from CAD</summary>
  <form class="stack" onsubmit={submit}>
    <textarea rows="3" aria-label="Unit names" placeholder="E71, TK6, Engine 53-1" bind:value={text}></textarea>
    {#if units.length > 0}<p class="small">Found {listed(units)}.</p>{/if}
    <Notes
      problem
      notes={[
        pasted.error,
        unknown.length > 0 ? `Left out, for fitting no unit or more than one: ${listed(unknown, 12)}.` : '',
      ].filter(Boolean)}
    />
    <div class="row">
      <select class="grow" aria-label="What the list is" bind:value={() => incident, (id) => (chosen = id)}>
        <option value={null}>All the busy units</option>
        {#each store.board.incidents as { id, label } (id)}<option value={id}>All at {label}</option>{/each}
      </select>
      <button class="button primary" disabled={units.length === 0 || pasted.loading}>
        Set {counted(units.length, 'unit')}
      </button>
    </div>
    <p class="small soft">Units that the list leaves out are released.</p>
  </form>
</details>

<style>
  form {
    margin-top: var(--space-2);
  }
</style>
