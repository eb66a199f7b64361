<script lang="ts">
  import Siren from '@lucide/svelte/icons/siren';
  import type { LonLat } from '../../geo/types';
  import { periodAt } from '../../plan/alarms';
  import { ALARMS } from '../../plan/schema';
  import MapClick from '../map/MapClick.svelte';
  import { answer } from '../state/answer.svelte';
  import { ask } from '../state/engine';
  import { route } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import { liveStatus } from '../transfers/live-status';
  import { now } from '../transfers/state/clock';
  import Answered from '../ui/Answered.svelte';
  import Empty from '../ui/Empty.svelte';
  import Unmatched from '../ui/Unmatched.svelte';
  import BoardStatus from './BoardStatus.svelte';
  import DispatchMap from './DispatchMap.svelte';
  import DispatchOptions from './DispatchOptions.svelte';
  import DispatchResult from './DispatchResult.svelte';
  import EarlyFrame from './EarlyFrame.svelte';
  import { questionParts, whatIfs } from './what-if';

  const inUse = answer('dispatch.policy', () => []);
  const policy = $derived(inUse.value?.policy);
  const address = $derived(route.params.address ?? session.plan.exampleAddress);
  const type = $derived(route.params.type ?? policy?.usualType);
  const alarm = $derived(ALARMS.find((level) => level === route.params.alarm));
  const board = $derived(liveStatus());
  const usesBoard = $derived(route.params.board !== 'ignore');
  // The board is about the present, when other units may be staffed than at noon.
  const usualHour = $derived(board && usesBoard ? new Date(now()).getHours() : 12);
  const hour = $derived(Number(/^\d\d?(?=:)/.exec(route.params.at ?? '')?.[0] ?? usualHour));
  const preview = answer('dispatch.preview', () => {
    const parts = questionParts(whatIfs(), (usesBoard && board) || {});
    return address && type ? [{ address, type, alarm, minuteOfDay: hour * 60, ...parts }] : null;
  });

  // Only once the first answer is on the screen.
  answer('dispatch.prepare', () => (preview.value ? [] : null));

  async function dispatchTo(position: LonLat, key: string): Promise<void> {
    const special = session.plan.boxes.find(({ id, kind }) => kind === 'special' && key === `box:${id}`);
    route.select({ address: special?.id ?? (await ask('places.addressAt', position)) });
  }
</script>

<MapClick onclick={dispatchTo} cursor="crosshair" />

{#if board}<BoardStatus status={board} used={usesBoard} />{/if}
{#if address}
  {#if !session.isWarm}<EarlyFrame {address} />{/if}
  <Answered answer={preview} waiting="Working out the dispatch">
    {#snippet children(dispatch)}
      {#if dispatch.location.status === 'matched'}
        <DispatchResult {dispatch} keepsOwnCalls={policy?.standInsKeepOwnCalls ?? true} />
        <DispatchMap {dispatch} />
      {:else}
        <Unmatched location={dispatch.location} onchoose={(address) => route.select({ address })} />
      {/if}
    {/snippet}
  </Answered>
  {#if policy && type}
    <DispatchOptions
      {policy}
      {type}
      alarm={alarm ?? '1'}
      isDay={periodAt(60 * hour) === 'day'}
      box={preview.value?.box ?? null}
    />
  {/if}
{:else}
  <Empty icon={Siren} title="Preview a dispatch">
    <p>Type an address or a corner in the search box, or click the map.</p>
  </Empty>
{/if}
