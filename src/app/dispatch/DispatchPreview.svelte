<script lang="ts">
  import Siren from '@lucide/svelte/icons/siren';
  import type { LonLat } from '../../geo/types';
  import MapClick from '../map/MapClick.svelte';
  import { answer } from '../state/answer.svelte';
  import { ask } from '../state/engine';
  import { route } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import Answered from '../ui/Answered.svelte';
  import Empty from '../ui/Empty.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Unmatched from '../ui/Unmatched.svelte';
  import DispatchMap from './DispatchMap.svelte';
  import DispatchResult from './DispatchResult.svelte';

  const TIMES = [
    { value: '12:00', label: 'Day' },
    { value: '22:00', label: 'Night' },
  ];
  const address = $derived(route.params.address ?? session.plan.exampleAddress);
  const type = $derived(route.params.type ?? 'BUILDING-DWELLING');
  const at = $derived(route.params.at ?? TIMES[0].value);
  const preview = answer('dispatch', () => (address ? [{ address, type, minuteOfDay: parseInt(at) * 60 }] : null));

  async function dispatchTo(position: LonLat, key: string): Promise<void> {
    const special = session.plan.boxes.find(({ id, kind }) => kind === 'special' && key === `box:${id}`);
    route.select({ address: special?.id ?? (await ask('addressAt', position)) });
  }
</script>

<MapClick onclick={dispatchTo} cursor="crosshair" />

{#if address}
  <Answered answer={preview} waiting="Working out the dispatch">
    {#snippet children(dispatch)}
      {#if dispatch.location.status === 'matched'}
        <DispatchResult {dispatch} />
        <DispatchMap {dispatch} />
      {:else}
        <Unmatched location={dispatch.location} onchoose={(address) => route.select({ address })} />
      {/if}
    {/snippet}
  </Answered>
  <div class="row screen-only">
    <select
      class="grow"
      aria-label="Incident type"
      value={type}
      onchange={(event) => route.set({ type: event.currentTarget.value })}
    >
      {#each session.plan.incidentTypes as name (name)}<option>{name}</option>{/each}
    </select>
    <Segmented label="Time of day" options={TIMES} value={at} onchange={(at) => route.set({ at })} />
  </div>
{:else}
  <Empty icon={Siren} title="Preview a dispatch">
    <p>Type an address or a corner in the search box, or click the map.</p>
  </Empty>
{/if}
