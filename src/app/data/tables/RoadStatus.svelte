<!-- @component Says why the chosen road is not driven, and opens it. -->
<script lang="ts">
  import type { TableRow } from '../../../engine/questions/plan/tables';
  import { choiceLabel } from '../../../plan/choice-labels';
  import { setCells } from './edit-rows';

  const { road }: { road: TableRow } = $props();
  const { name, status } = $derived(road.cells);
</script>

{#if status !== 'open'}
  <div class="row">
    <p class="grow">
      This part of {name || 'an unnamed road'} is not driven: {choiceLabel('status', status).toLowerCase()}.
    </p>
    <button class="button" onclick={() => setCells('roads', road, { status: 'open' })}>Open it</button>
  </div>
{/if}
