<script lang="ts">
  import type { Rate } from '../../../address/guide/rate';
  import { shareWords } from '../../../analysis/coverage/words';
  import { formatCount } from '../../../plan/words';

  const { rate, target, what }: { rate: Rate<unknown>; target: number; what: string } = $props();
</script>

<div class="card">
  <p class="row wrap">
    <strong>{rate.rate === null ? 'None' : shareWords(rate.rate)}</strong>
    {#if rate.rate !== null}
      <span class="badge {rate.meetsTarget ? 'good' : 'caution'}">
        {rate.meetsTarget ? 'Meets' : 'Below'} the {target * 100}% target
      </span>
    {/if}
  </p>
  <p class="soft small">{formatCount(rate.matched)} of {formatCount(rate.total)} {what}</p>
</div>

<style>
  strong {
    font-size: var(--text-title);
  }
</style>
