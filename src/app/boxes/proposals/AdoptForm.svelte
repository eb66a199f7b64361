<script lang="ts">
  import { today } from '../../../analysis/submission/words';
  import type { ProposalReview } from '../../../engine/questions/proposals/review';
  import { counted } from '../../../plan/words';
  import { manage } from '../../state/proposal-actions';

  const { review }: { review: ProposalReview } = $props();
  let effective = $state(today());

  function adopt(event: SubmitEvent): void {
    event.preventDefault();
    void manage(`adopt “${review.name}”`, { kind: 'adopt-proposal', name: review.name, effective });
  }
</script>

<form class="stack" onsubmit={adopt}>
  {#if review.conflicts.length > 0}
    <p>Settle its {counted(review.conflicts.length, 'conflict')} with the adopted plan first.</p>
  {:else if review.changesNothing}
    <p>There is nothing to adopt: it changes nothing in the adopted plan.</p>
  {:else}
    <label class="field">
      <span>Effective date</span>
      <input type="date" required bind:value={effective} />
    </label>
    <p class="soft small">
      The date is recorded with the proposal and on each box that it changes.
      {#if effective > today()}
        <strong>Boxcard uses the change at once, and does not wait for that day.</strong>
      {/if}
    </p>
    <button class="button primary">Adopt the proposal</button>
  {/if}
</form>

<style>
  form {
    width: 17rem;
    padding: var(--space-1);
  }
</style>
