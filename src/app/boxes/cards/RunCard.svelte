<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Progress from '../../ui/Progress.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import BoxList from '../BoxList.svelte';
  import BoxPicker from '../BoxPicker.svelte';
  import ChooseOnMap from '../ChooseOnMap.svelte';
  import Audit from './Audit.svelte';
  import { binder } from './binder.svelte';
  import { cardInRoute } from './card-route';
  import CardDetail from './CardDetail.svelte';
  import CardFiles from './CardFiles.svelte';

  const { box, list } = $derived(route.params);
  const boxCard = answer('cards.ofBox', () => (box ? [box, cardInRoute()] : null));
  let copyingFrom = $state('');
  const source = $derived(copyingFrom === box ? boxCard.value : undefined);

  async function copyTo(targets: string[]): Promise<void> {
    const named = source && { box: source.box, card: source.card };
    if (named && (await session.perform('cards.copy', named, targets))) copyingFrom = '';
  }
</script>

{#if binder.progress}<Progress {...binder.progress} oncancel={() => binder.cancel()} />{/if}
{#if source}
  <h2>Copy card {source.card}</h2>
  <BoxPicker
    box={source.box}
    without={[source.box]}
    action="Copy to"
    onpick={copyTo}
    oncancel={() => (copyingFrom = '')}
  >
    Each box gets a copy of its own, and uses it for what box {source.box} does. Its counts stay as they are.
  </BoxPicker>
{:else}
  <ChooseOnMap />
  <div class="row screen-only">
    {#if box}
      <a class="row grow" href={route.hrefWith({ box: '', card: '', order: '' })}>
        <ArrowLeft />{list === 'audit' ? 'Audit' : 'All boxes'}
      </a>
    {:else}
      <div class="grow">
        <Segmented
          label="Show"
          options={[
            { value: '', label: 'Boxes' },
            { value: 'audit', label: 'Audit' },
          ]}
          value={list === 'audit' ? list : ''}
          onchange={(value) => route.set({ list: value })}
        />
      </div>
    {/if}
    <CardFiles boxes={box && boxCard.value ? [boxCard.value.box] : []} />
  </div>
  {#if box}
    <Answered answer={boxCard} waiting="Measuring the run card">
      {#snippet children(value)}<CardDetail card={value} shown={boxCard} oncopy={() => (copyingFrom = box)} />{/snippet}
    </Answered>
  {:else if list === 'audit'}
    <Audit />
  {:else}
    <BoxList purpose="to see or change its run card" />
  {/if}
{/if}
