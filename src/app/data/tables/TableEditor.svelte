<!-- @component A table with its search field, and the buttons that add, remove and export rows. -->
<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { TableRow } from '../../../engine/questions/plan/tables';
  import type { Role } from '../../../plan/types';
  import { session } from '../../state/session.svelte';
  import AddRow from './AddRow.svelte';
  import { removeRow, tableSpec } from './edit-rows';
  import ExportTable from './ExportTable.svelte';
  import TableSheet from './TableSheet.svelte';

  interface Props {
    role: Role;
    filter?: string;
    selected: TableRow | null;
  }
  let { role, filter = $bindable(''), selected = $bindable() }: Props = $props();
  const table = $derived(tableSpec(role));
  // A row that needs a line, an area or counts cannot be typed into a form.
  const canAdd = $derived(!table.counts && (!table.shapes || role === 'special-boxes'));
</script>

<div class="row">
  <input
    class="grow"
    type="search"
    aria-label="Search the table"
    placeholder="Search the {table.noun[1]}"
    bind:value={filter}
  />
  {#if canAdd}<AddRow {role} />{/if}
  <button class="button" disabled={selected === null} onclick={() => selected !== null && removeRow(role, selected)}>
    <Trash2 />Remove
  </button>
  {#if session.plan.rowCounts[role] > 0}<ExportTable {role} />{/if}
</div>
<TableSheet {role} {filter} bind:selected />
