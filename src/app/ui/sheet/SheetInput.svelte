<!-- @component The field over the cell that is being edited. -->
<script lang="ts">
  import type { SheetState } from './sheet-state.svelte';

  const { sheet }: { sheet: SheetState } = $props();
  const id = $props.id();
  const { label, group, count, choices, options } = $derived(sheet.source.columns[sheet.active.column]);
  const name = $derived([group, label].filter(Boolean).join(' '));

  function takeFocus(input: HTMLInputElement): void {
    input.focus();
    input.setSelectionRange(sheet.source.cellByCell ? 0 : input.value.length, input.value.length);
  }
</script>

{#if options}
  <select
    aria-label={name}
    value={sheet.textAt(sheet.active)}
    onchange={({ currentTarget }) => sheet.choose(currentTarget.value)}
    onblur={() => sheet.commit()}
    {@attach (select) => select.focus()}
  >
    {#each options as option (option.value)}<option value={option.value}>{option.label}</option>{/each}
  </select>
{:else if sheet.editing}
  <input
    aria-label={name}
    list={choices && id}
    inputmode={count ? 'numeric' : undefined}
    autocomplete="off"
    bind:value={sheet.editing.text}
    onblur={() => sheet.commit()}
    {@attach takeFocus}
  />
  <datalist {id}>
    {#each choices ?? [] as choice (choice)}<option value={choice}></option>{/each}
  </datalist>
{/if}

<style>
  input,
  select {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    min-height: 0;
    padding: 0 var(--space-1);
    border: 2px solid var(--accent);
    border-radius: 0;
    outline: 0;
    color: var(--ink);
    font-style: normal;
    text-align: inherit;
  }
</style>
