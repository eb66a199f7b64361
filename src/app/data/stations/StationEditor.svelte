<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { TableRow } from '../../../engine/questions/plan/tables';
  import type { StationView } from '../../../engine/questions/plan/overview';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import CellInput from '../tables/CellInput.svelte';
  import { columnSpec, removeRow, setCells } from '../tables/edit-rows';
  import StationPlace from './StationPlace.svelte';
  import StationUnits from './StationUnits.svelte';

  const FIELDS = [
    'station',
    'name',
    'agency',
    'address',
    'turnout_day',
    'turnout_night',
    'crew_day',
    'crew_night',
    'status',
  ].map((name) => columnSpec('stations', name));
  const { station }: { station: StationView } = $props();
  const rows = answer('plan.stationRows', () => [station.id]);
  const agencies = $derived([
    ...new Set([...Object.keys(session.plan.agencyNames), ...session.plan.stations.map((one) => one.agency)]),
  ]);

  async function set(row: TableRow, name: string, text: string): Promise<boolean> {
    const done = await setCells('stations', row, { [name]: text });
    if (done && name === 'station') route.set({ station: text.trim() });
    return done;
  }
</script>

<Answered answer={rows} waiting="Opening the station">
  {#snippet children(found)}
    {#if found}
      {@const { cells } = found.station}
      <div class="row">
        <a class="button icon" href={route.hrefWith({ station: '' })} aria-label="All stations"><ArrowLeft /></a>
        <h2 class="grow">{station.name}</h2>
        <button class="button" onclick={() => removeRow('stations', found.station)}><Trash2 />Remove</button>
      </div>
      <div class="fields">
        {#each FIELDS as column (column.name)}
          <label class="field">
            <span>{column.label}</span>
            <CellInput
              {column}
              value={cells[column.name]}
              suggestions={column.name === 'agency' ? agencies : undefined}
              onchange={(text) => set(found.station, column.name, text)}
            />
          </label>
        {/each}
      </div>
      <Notes
        notes={cells.status === 'in-service'
          ? []
          : ['This station is not in service, so none of its units is due on any card.']}
      />
      <StationUnits station={station.id} units={found.units} />
      <StationPlace {station} row={found.station} />
    {/if}
  {/snippet}
</Answered>
