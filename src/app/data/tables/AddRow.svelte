<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Role } from '../../../plan/types';
  import Popover from '../../ui/Popover.svelte';
  import CellInput from './CellInput.svelte';
  import { addRow, tableSpec } from './edit-rows';

  const { role }: { role: Role } = $props();
  const table = $derived(tableSpec(role));
  let cells = $state<Record<string, string>>({});

  async function submit(event: SubmitEvent & { currentTarget: HTMLElement }): Promise<void> {
    event.preventDefault();
    const panel = event.currentTarget.closest<HTMLElement>('[popover]');
    if (!(await addRow(role, $state.snapshot(cells)))) return;
    cells = {};
    panel?.hidePopover();
  }
</script>

<Popover>
  {#snippet button()}<Plus />Add{/snippet}
  <form class="stack" onsubmit={submit}>
    <div class="fields">
      {#each table.columns as column (column.name)}
        <label class="field">
          <span>{column.label}{column.required ? ' (needed)' : ''}</span>
          <CellInput
            {column}
            value={cells[column.name] ?? column.choices?.[0] ?? ''}
            onchange={async (text) => ((cells[column.name] = text), true)}
          />
        </label>
      {/each}
    </div>
    <button class="button primary">Add the {table.noun[0]}</button>
  </form>
</Popover>
