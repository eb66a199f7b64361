<script lang="ts">
  import type { CardChange } from '../../../analysis/compare/types';
  import { orderChangeWords } from '../../../analysis/compare/words';
  import { listed } from '../../../plan/words';
  import { hrefTo } from '../../state/route.svelte';
  import CollapsibleTable from '../../ui/CollapsibleTable.svelte';

  const { cards }: { cards: CardChange[] } = $props();
</script>

{#if cards.length > 0}
  <CollapsibleTable title="Run cards that change" rows={cards} keyOf={({ box }) => `box:${box}`}>
    {#snippet head()}<th>Box and card</th><th>First difference</th>{/snippet}
    {#snippet row({ box, card, changes: [first, ...others] })}
      <td>
        <a href={hrefTo('boxes', { box, card, function: first.function })}>{box}</a>
        <p class="soft small">{card || 'Mileage order'}</p>
      </td>
      <td>
        {orderChangeWords(first)}
        {#if others.length > 0}
          <p class="soft small">
            Also {listed(
              others.map((other) => other.function),
              4,
            )}
          </p>
        {/if}
      </td>
    {/snippet}
  </CollapsibleTable>
{/if}

<style>
  td:first-child {
    width: 36%;
  }
</style>
