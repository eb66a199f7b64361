<!-- @component The editor for one setting of the policy. A value that is refused goes back to what it was. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { PolicyPath } from '../../../plan/policy/change';
  import { TYPE_CLASSES } from '../../../plan/policy/classes';
  import { session } from '../../state/session.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import Chip from '../../ui/Chip.svelte';
  import { valueAt, type SetValue } from './edit';
  import { fieldText, fieldValue } from './field-text';
  import PolicyField from './PolicyField.svelte';
  import type { Field } from './sections';

  const {
    field,
    root,
    within = [],
    set,
  }: { field: Field; root: object; within?: PolicyPath; set: SetValue } = $props();
  const path = $derived([...within, ...field.key.split('.').filter(Boolean)]);
  const value = $derived(valueAt(root, path));
  const items = $derived((value ?? []) as string[]);
  const text = $derived(fieldText(field, value));

  async function change({ currentTarget: input }: { currentTarget: { value: string } }): Promise<void> {
    if (!(await attempt(async () => set(path, fieldValue(field, input.value))))) input.value = text;
  }

  function addType({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    void set(path, [...items, select.value]);
    select.value = '';
  }
</script>

{#if field.kind === 'flag'}
  <label class="row flag">
    <input type="checkbox" checked={value === true} onchange={(event) => set(path, event.currentTarget.checked)} />
    {field.label}
  </label>
{:else if field.kind === 'rows'}
  <div class="stack whole" role="group" aria-label={field.label}>
    <h3>{field.label}</h3>
    {#each items.keys() as i (i)}
      <div class="row card">
        <div class="grow grid">
          {#each field.fields as one (one.key)}<PolicyField field={one} {root} within={[...path, i]} {set} />{/each}
        </div>
        <button
          class="button icon"
          aria-label="Remove {field.one} {i + 1}"
          onclick={() => set([...path, i], undefined)}
        >
          <Trash />
        </button>
      </div>
    {/each}
    <div>
      <button class="button small" onclick={() => set([...path, items.length], field.fresh)}>
        <Plus />Add a {field.one}
      </button>
    </div>
  </div>
{:else if field.kind === 'types'}
  <div class="field whole">
    <span>{field.label}</span>
    <div class="row wrap">
      {#each items as name, i (i)}<Chip
          label={name}
          onremove={() => set([...path, i], undefined)}
        />{:else}{field.blank}{/each}
      <select class="add" aria-label="Add to: {field.label}" value="" onchange={addType}>
        <option value="" disabled>Add a type</option>
        {#each [...Object.values(TYPE_CLASSES), ...session.plan.incidentTypes].filter((name) => !items.includes(name)) as name (name)}<option>
            {name}
          </option>{/each}
      </select>
    </div>
  </div>
{:else}
  <label class="field" class:whole={field.kind === 'sentence'}>
    <span>{field.label}</span>
    {#if field.kind === 'choice'}
      <select value={text} onchange={change}>
        {#each field.choices as [choice, label] (choice)}<option value={choice}>{label}</option>{/each}
      </select>
    {:else if field.kind === 'lines' || field.kind === 'sentence'}
      <textarea rows={field.kind === 'lines' ? Math.max(2, items.length + 1) : 2} value={text} onchange={change}
      ></textarea>
    {:else}
      <input
        value={text}
        placeholder={field.kind === 'number' ? field.blank : ''}
        autocomplete="off"
        onchange={change}
      />
    {/if}
  </label>
{/if}

<style>
  .grid {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(8.5rem, 1fr));
    gap: var(--space-2) var(--space-3);
    align-items: end;
  }
  .whole {
    grid-column: 1 / -1;
  }
  .flag {
    min-height: var(--control-height);
  }
  .grid > :global(.flag) {
    grid-column: 1 / -1;
    min-height: 0;
  }
  .add {
    width: 8rem;
  }
</style>
