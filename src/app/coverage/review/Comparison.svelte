<!-- @component The share covered by the closest units and by the cards, by day and by night. Each cell shows its own map. -->
<script lang="ts">
  import type { CoverageQuestion } from '../../../analysis/coverage/types';
  import { shareWords } from '../../../analysis/coverage/words';
  import { answer } from '../../state/answer.svelte';
  import { choose } from './question';

  const { question }: { question: CoverageQuestion } = $props();
  const rows = [false, true].map((cards) => ({
    cards,
    label: cards ? 'What the cards send' : 'Closest units',
    cells: (['day', 'night'] as const).map((period) => ({
      period,
      verdict: answer('coverage.verdict', () => [{ ...question, cards, period }]),
    })),
  }));
</script>

<table class="table" aria-label="Share covered">
  <thead><tr><th>Share covered</th><th class="number">By day</th><th class="number">By night</th></tr></thead>
  <tbody>
    {#each rows as { cards, label, cells } (label)}
      <tr>
        <th scope="row">{label}</th>
        {#each cells as { period, verdict } (period)}
          {@const share = verdict.value && !verdict.loading ? shareWords(verdict.value.share) : '…'}
          <td class="number" aria-busy={verdict.loading}>
            <button
              class="button small"
              aria-label="{label}, by {period}: {share}"
              aria-pressed={question.cards === cards && question.period === period}
              onclick={() => choose({ cards: cards ? 'yes' : '', period })}
            >
              {share}
            </button>
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .table td {
    width: 5.2rem;
    padding: 0.2rem 0 0.2rem var(--space-2);
  }
  button {
    width: 100%;
  }
</style>
