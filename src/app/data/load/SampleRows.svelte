<script lang="ts">
  import type { LayerView } from '../../../engine/files';

  const { layer }: { layer: LayerView } = $props();
  // The columns in use come first, since a county's layer may have a hundred.
  const columns = $derived(
    layer.columns
      .map((name, index) => ({ name, index, field: layer.fields.findIndex((one) => one.columns.includes(name)) }))
      .map((column) => ({ ...column, use: layer.fields[column.field]?.label }))
      .sort((a, b) => Number(!a.use) - Number(!b.use) || a.field - b.field),
  );
</script>

{#if columns.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
  <div class="small" tabindex="0" role="region" aria-label="Sample rows of {layer.layer}">
    <table class="table">
      <thead>
        <tr>
          {#each columns as { name, use } (name)}<th>
              {name}<br /><span class="badge" class:accent={use}>{use ?? 'Not used'}</span>
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each layer.sample.slice(0, 5) as cells, row (row)}
          <tr>
            {#each columns as { index, use } (index)}<td class="clip" class:soft={!use}>{cells[index]}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  div {
    overflow-x: auto;
  }
  td {
    max-width: 14rem;
  }
  th {
    white-space: nowrap;
  }
</style>
