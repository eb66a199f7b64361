<!-- @component Which of a box's cards is shown, what it is used for, and what can be done to it as a whole. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { BoxCard } from '../../../analysis/cards/box-card';
  import { counted, listed } from '../../../plan/words';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Popover from '../../ui/Popover.svelte';
  import { showCard } from './card-route';

  const { card, oncopy }: { card: BoxCard; oncopy: () => void } = $props();
  const named = $derived({ box: card.box, card: card.card });
  let naming = $state<{ job: 'add' | 'rename'; name: string; asCopy: boolean } | null>(null);
  const types = $derived(card.types.filter((type) => type !== 'DEFAULT'));
  const uses = $derived([
    ...(types.length < card.types.length ? ['the default response'] : []),
    ...(types.length > 2 ? [counted(types.length, 'incident type')] : types),
    ...(card.taskForces.length > 1 ? [counted(card.taskForces.length, 'task force')] : card.taskForces),
  ]);

  async function name(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!naming) return;
    const [{ job, name: typed, asCopy }, which] = [naming, named];
    const done =
      job === 'add'
        ? session.perform('cards.add', which, typed, asCopy)
        : session.perform('cards.rename', which, typed);
    if (!(await done)) return;
    naming = null;
    showCard(typed.trim());
  }

  /** After these the card that was shown is no longer the box's, or no longer there. */
  async function leave(done: Promise<boolean>): Promise<void> {
    if (await done) showCard(null);
  }
</script>

<div class="stack">
  <div class="row">
    <label class="row grow">
      <span class="soft">Card</span>
      <select
        class="grow"
        value={card.card}
        onchange={({ currentTarget: { value } }) => showCard(value === card.box ? '' : value)}
      >
        {#each card.cards as one (one)}<option value={one}>{one || 'Mileage order'}</option>{/each}
      </select>
    </label>
    <Popover kind="icon" label="More for this card">
      {#snippet button()}<Ellipsis />{/snippet}
      <button
        class="choice"
        onclick={() => (naming = { job: 'add', name: `${card.box} `, asCopy: Boolean(card.card) })}
      >
        Add another card…
      </button>
      {#if card.card}
        <button class="choice" onclick={oncopy}>Copy to other boxes…</button>
        {#if card.sharedWith.length > 0 && !card.card.startsWith(`${card.box} `) && card.card !== card.box}
          <button class="choice" onclick={() => leave(session.perform('cards.copy', named, [card.box]))}>
            Give this box its own copy
          </button>
        {/if}
        {#if card.card !== card.box}
          <button class="choice" onclick={() => (naming = { job: 'rename', name: card.card, asCopy: false })}>
            Rename…
          </button>
        {/if}
        <button class="choice" onclick={() => session.perform('cards.editList', named, null, [])}>
          Reset the whole card to mileage order
        </button>
        <button class="choice" onclick={() => leave(session.perform('cards.remove', named))}>Remove this card</button>
      {/if}
    </Popover>
  </div>
  {#if naming}
    <form class="card stack" onsubmit={name}>
      <label class="field">
        <span>{naming.job === 'add' ? 'Name of the new card' : 'New name'}</span>
        <input bind:value={naming.name} {@attach (input) => input.focus()} />
      </label>
      {#if naming.job === 'add' && card.card}
        <label class="row">
          <input type="checkbox" bind:checked={naming.asCopy} />Start from the lists on {card.card}
        </label>
      {/if}
      <div class="row">
        <button class="button primary">{naming.job === 'add' ? 'Add the card' : 'Rename'}</button>
        <button class="button" type="button" onclick={() => (naming = null)}>Cancel</button>
      </div>
    </form>
  {/if}
  <p class="soft small">
    {#if uses.length > 0}Used for <a href={route.hrefWith({ view: 'setup' })} title={types.join(', ')}>
        {listed(uses)}
      </a>.
    {:else}No response uses this card yet. Name it in the <a href={route.hrefWith({ view: 'setup' })}>
        box setup
      </a>.{/if}
    {#if card.sharedWith.length > 0}
      <strong>
        A change here also changes {card.sharedWith.length > 1 ? 'boxes' : 'box'}
        {listed(card.sharedWith, 4)}.
      </strong>
    {/if}
  </p>
</div>
