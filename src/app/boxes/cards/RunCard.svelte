<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import MapClick from '../../map/MapClick.svelte';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import Answered from '../../ui/Answered.svelte';
  import BoxList from '../BoxList.svelte';
  import CardDetail from './CardDetail.svelte';

  const { box, card } = $derived(route.params);
  const boxCard = answer('boxCard', () => (box ? [box, card] : null));
</script>

<MapClick onclick={(_, key) => key.startsWith('box:') && route.select({ box: key.slice(4), card: '' })} />

{#if box}
  <a class="row screen-only" href={route.hrefWith({ box: '', card: '' })}><ArrowLeft />All boxes</a>
  <Answered answer={boxCard} waiting="Measuring the run card">
    {#snippet children(value)}<CardDetail card={value} />{/snippet}
  </Answered>
{:else}
  <BoxList purpose="to see its run card" />
{/if}
