<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import { ALARM_LABELS } from '../../../analysis/dispatch/words';
  import type { TransferList } from '../../../county/cards/transfer-lists';
  import { looseKey } from '../../../plan/ids';
  import { stationLabel } from '../../../plan/station-names';
  import { listed } from '../../../plan/words';
  import { lights } from '../../state/hover.svelte';
  import { session } from '../../state/session.svelte';

  const { list }: { list: TransferList } = $props();
  const { units, box, alarm, station } = $derived(list);
  const homeOf = (name: string): string | undefined =>
    session.plan.units.find(({ unit }) => looseKey(unit) === looseKey(name))?.station;
</script>

<div class="card" role="group" aria-label="{list.function} for {stationLabel(station)}">
  <p class="row wrap" {@attach lights(`station:${station}`)}>
    <strong>{list.function} for {stationLabel(station)}</strong>
    {#if box.length > 0}<span class="badge">{box.includes('*') ? 'Every box' : `Box ${listed(box, 3)}`}</span>{/if}
    {#if alarm}<span class="badge">{ALARM_LABELS[alarm]}</span>{/if}
    {#if !session.plan.stations.some(({ id }) => id === station)}<span class="badge danger">No such station</span>{/if}
  </p>
  <ol>
    {#each units as unit, i (unit)}
      <li class="row" {@attach lights(`station:${homeOf(unit)}`)}>
        <span class="grow">{i + 1}. {unit}</span>
        {#if homeOf(unit) === undefined}<span class="badge danger">Not on the roster</span>{/if}
        {#if i > 0}
          <button
            class="button icon small"
            aria-label="Move {unit} up"
            onclick={() => session.perform('transfers.editList', list, 'raise', unit)}
          >
            <ArrowUp />
          </button>
        {/if}
        <button
          class="button icon small"
          aria-label="Remove {unit}"
          onclick={() => session.perform('transfers.editList', list, 'remove', unit)}
        >
          <X />
        </button>
      </li>
    {/each}
  </ol>
</div>
