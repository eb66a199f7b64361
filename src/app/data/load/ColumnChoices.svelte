<script lang="ts">
  import type { LayerView } from '../../../engine/files';
  import { loading } from './loading.svelte';

  type Field = LayerView['fields'][number];
  const { layer }: { layer: LayerView } = $props();
  const asked = $derived(layer.problems.map(({ column }) => column));
  const matters = (field: Field): boolean => field.columns.length > 0 || asked.includes(field.name);
  const unused = $derived(layer.fields.filter((field) => !matters(field)));

  function set(field: Field, at: number, select: HTMLSelectElement): void {
    const columns = field.columns.toSpliced(at, 1, select.value).filter(Boolean);
    if (at === field.columns.length) select.value = '';
    void loading.choose(layer, { columns: { [field.name]: columns } });
  }
</script>

{#snippet chooser(field: Field, at: number, blank: string, label: string)}
  <select
    class:more={blank === '+'}
    aria-label={label}
    aria-invalid={at === 0 && asked.includes(field.name)}
    title={blank === '+' ? label : undefined}
    value={field.columns[at] ?? ''}
    onchange={(event) => set(field, at, event.currentTarget)}
  >
    <option value="">{blank}</option>
    {#each layer.columns as column (column)}<option>{column}</option>{/each}
  </select>
{/snippet}

{#snippet list(fields: Field[])}
  <div class="columns">
    {#each fields as field (field.name)}
      <div class="field" class:joined={field.columns.length > 1}>
        <span>{field.label}{field.origin === 'remembered' && field.columns.length > 0 ? ' (as last time)' : ''}</span>
        <div class="row parts">
          {@render chooser(field, 0, 'No column', field.label)}
          {#each field.columns.slice(1) as column, i (column)}{@render chooser(
              field,
              i + 1,
              'No column',
              `${field.label}, part ${i + 2}`,
            )}{/each}
          {#if field.columns.length > 0}{@render chooser(
              field,
              field.columns.length,
              '+',
              `Join another column to ${field.label}`,
            )}{/if}
        </div>
      </div>
    {/each}
  </div>
{/snippet}

<h3 aria-level="2">Which column is which</h3>
{@render list(layer.fields.filter(matters))}
{#if unused.length > 0}
  <details>
    <summary class="small">{unused.length} more that it could give</summary>
    {@render list(unused)}
  </details>
{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
    gap: var(--space-2) var(--space-3);
  }
  .joined {
    grid-column: 1 / -1;
  }
  .parts {
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  select {
    flex: 1 1 7rem;
    width: 7rem;
  }
  .more {
    flex: none;
    width: 1.6rem;
    padding: 0;
    border-color: transparent;
    color: var(--ink-soft);
    text-align: center;
    appearance: none;
  }
  [aria-invalid='true'] {
    border-color: var(--danger);
  }
</style>
