<!-- @component The editor for one value of a plan's table. A value that is refused goes back to what it was. -->
<script lang="ts">
  import { choiceLabel } from '../../../plan/choice-labels';
  import type { ColumnSpec } from '../../../plan/schema';

  interface Props {
    column: ColumnSpec;
    value: string;
    /** Its accessible name, where no label is around it. */
    label?: string;
    suggestions?: readonly string[];
    onchange: (text: string) => Promise<boolean>;
  }
  const { column, value, label, suggestions, onchange }: Props = $props();
  const id = $props.id();

  async function change({
    currentTarget: field,
  }: {
    currentTarget: HTMLInputElement | HTMLSelectElement;
  }): Promise<void> {
    if (!(await onchange(field.value))) field.value = value;
  }
</script>

{#if column.choices}
  <select {value} aria-label={label} onchange={change}>
    {#each column.choices as choice (choice)}<option value={choice}>{choiceLabel(column.name, choice)}</option>{/each}
  </select>
{:else}
  <input {value} aria-label={label} list={suggestions && id} autocomplete="off" onchange={change} />
  {#if suggestions}<datalist {id}>
      {#each suggestions as text (text)}<option value={text}></option>{/each}
    </datalist>{/if}
{/if}
