<!-- @component Every box, to choose one from. The choice goes in the URL as `box`. -->
<script lang="ts">
  import { looseKey } from '../../plan/ids';
  import { counted } from '../../plan/words';
  import { lights } from '../state/hover.svelte';
  import { agencyName } from '../state/names';
  import { route } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import VirtualList from '../ui/VirtualList.svelte';

  const { purpose }: { purpose: string } = $props();
  let filter = $state('');
  const boxes = $derived(session.plan.boxes.map((box) => ({ ...box, about: box.name || agencyName(box.agency) })));
  const shown = $derived(
    boxes.filter(({ id, agencyBox, about }) => looseKey(`${id} ${agencyBox} ${about}`).includes(looseKey(filter))),
  );
</script>

<p class="lead">Click a box on the map, or choose one here, {purpose}.</p>
<input
  type="search"
  aria-label="Filter the boxes"
  placeholder="Filter {counted(boxes.length, 'box', 'boxes')}"
  bind:value={filter}
/>
{#if shown.length === 0}<p class="soft">No box fits that.</p>{/if}
<VirtualList items={shown} label="Boxes" rowHeight={2.1}>
  {#snippet children({ id, kind, about })}
    <button class="choice" onclick={() => route.select({ box: id, card: '', order: '' })} {@attach lights(`box:${id}`)}>
      <strong>{id}</strong><span class="grow clip soft">{about}</span>
      {#if kind === 'special'}<span class="badge">Special</span>{/if}
    </button>
  {/snippet}
</VirtualList>
