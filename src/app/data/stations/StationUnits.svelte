<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { TableRow } from '../../../engine/questions/plan/tables';
  import { FORM_FUNCTIONS } from '../../../plan/schema';
  import { ask } from '../../state/engine';
  import { session } from '../../state/session.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Popover from '../../ui/Popover.svelte';
  import Section from '../../ui/Section.svelte';
  import CellInput from '../tables/CellInput.svelte';
  import { addRow, columnSpec, removeRow, setCells } from '../tables/edit-rows';

  const COLUMNS = ['unit', 'function', 'status', 'staffed', 'crew', 'station'].map((name) => columnSpec('units', name));
  const { station, units }: { station: string; units: TableRow[] } = $props();
  const functions = $derived([
    ...new Set([...FORM_FUNCTIONS, ...session.plan.functions, 'Ambulance', 'Medic', 'QRS', 'HazMat']),
  ]);
  const suggestions = $derived<Record<string, string[]>>({
    function: functions,
    station: session.plan.stations.map(({ id }) => id),
  });

  async function add(fn: string): Promise<void> {
    await addRow('units', { unit: await ask('transfers.newUnitName', fn, station), station, function: fn });
  }
</script>

<Section title="Units">
  {#snippet actions()}
    <Popover kind="small">
      {#snippet button()}<Plus />Add a unit{/snippet}
      {#each functions as fn (fn)}<button class="choice" onclick={() => add(fn)}>{fn}</button>{/each}
    </Popover>
  {/snippet}
  {#if session.plan.rosterAssumed}
    <Notes
      notes={['One engine is assumed at each station. Adding any unit makes those engines the start of your roster.']}
    />
  {:else if units.length === 0}
    <p class="soft">It has no units, so it is on no card.</p>
  {:else}
    <table>
      <thead>
        <tr>
          {#each COLUMNS as { name, label } (name)}<th class="soft small {name}">{label}</th>{/each}<td></td>
        </tr>
      </thead>
      <tbody>
        {#each units as row (row.index)}
          {@const { cells } = row}
          <tr>
            {#each COLUMNS as column (column.name)}
              <td>
                <CellInput
                  {column}
                  label="{column.label} of {cells.unit}"
                  value={cells[column.name]}
                  suggestions={suggestions[column.name]}
                  onchange={(text) => setCells('units', row, { [column.name]: text })}
                />
              </td>
            {/each}
            <td>
              <button class="button icon" aria-label="Remove {cells.unit}" onclick={() => removeRow('units', row)}>
                <X />
              </button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="soft small">Join several functions with “;”. Units with the same shared crew go one at a time.</p>
  {/if}
</Section>

<style>
  th {
    font-weight: 540;
    text-align: left;
  }
  .crew,
  .station {
    width: 4rem;
  }
  td :global(input) {
    width: 100%;
  }
</style>
