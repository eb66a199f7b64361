<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { LayerView } from '../../../engine/files';
  import { ROLES, TABLES } from '../../../plan/schema';
  import type { Role } from '../../../plan/types';
  import { counted } from '../../../plan/words';
  import { session } from '../../state/session.svelte';
  import Notes from '../../ui/Notes.svelte';
  import CodeChoices from './CodeChoices.svelte';
  import ColumnChoices from './ColumnChoices.svelte';
  import CrsChoice from './CrsChoice.svelte';
  import FixedWidth from './FixedWidth.svelte';
  import { layerTitle } from './layer-title';
  import { isStuck } from './stuck';
  import { loading } from './loading.svelte';
  import NoteList from './NoteList.svelte';
  import QuestionCard from './QuestionCard.svelte';
  import SampleRows from './SampleRows.svelte';

  const { layer, open, ontoggle }: { layer: LayerView; open: boolean; ontoggle: (open: boolean) => void } = $props();
  const { role, problems, questions, notes, rowNoun } = $derived(layer);
  const replaced = $derived(role && !loading.asNewPlan ? session.plan.rowCounts[role] : 0);

  const isAdded = $derived(
    role === 'calls' && layer.fields.some(({ name, columns }) => name === 'call' && columns.length > 0),
  );

  function choose(role: Role | null): void {
    void loading.choose(layer, { role });
  }
</script>

<section class="card stack" class:stuck={isStuck(layer)} aria-label={layerTitle(layer)}>
  <div class="row">
    <button class="row grow" aria-expanded={open} onclick={() => ontoggle(!open)}>
      {#if open}<ChevronDown />{:else}<ChevronRight />{/if}
      <span class="grow stack title">
        <strong class="clip" title={layer.file}>{layerTitle(layer)}</strong>
        <span class="soft small">
          {[
            counted(layer.rowCount, rowNoun),
            layer.schema || layer.format,
            layer.crs?.name,
            layer.reason,
            role &&
              replaced &&
              `${isAdded ? 'Adds to' : 'Replaces'} the plan’s ${counted(replaced, ...TABLES[role].noun)}`,
          ]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </span>
      {#if isStuck(layer)}<span class="badge danger">Needs an answer</span>
      {:else if role && notes.length > 0}<span class="badge caution">{counted(notes.length, 'note')}</span>{/if}
    </button>
    <select
      aria-label="What {layerTitle(layer)} is"
      value={role ?? ''}
      onchange={(event) => choose((event.currentTarget.value as Role) || null)}
    >
      <option value="">Skip it</option>
      {#each ROLES as one (one)}<option value={one}>{TABLES[one].label}</option>{/each}
    </select>
  </div>
  {#each questions as question (question.key)}
    <QuestionCard {question} onanswer={(choice) => loading.choose(layer, choice)} />
  {/each}
  {#if open}
    <Notes problem notes={problems.map(({ message }) => message)} />
    {#if problems.some(({ remedy }) => remedy === 'role')}
      <div class="row">
        <button class="button" onclick={() => choose(null)}>Skip this one</button>
        <button class="button" onclick={() => choose(role)}>Load it too</button>
      </div>
    {/if}

    {#if layer.fixedWidth}<FixedWidth
        {...layer.fixedWidth}
        onchange={(columnStarts) => loading.choose(layer, { columnStarts })}
      />{/if}
    {#if layer.crs}<CrsChoice crs={layer.crs} onchoose={(crs) => loading.choose(layer, { crs })} />{/if}
    {#if role}<ColumnChoices {layer} />{/if}
    {#each layer.codes as table (`${table.field} ${table.column}`)}<CodeChoices {layer} {table} />{/each}
    {#if layer.unusedColumns.length > 0}<p class="soft small">Not used: {layer.unusedColumns.join(', ')}.</p>{/if}
    <SampleRows {layer} />
    <NoteList {notes} {rowNoun} />
  {/if}
</section>

<style>
  section {
    gap: var(--space-3);
    padding-block: var(--space-2);
  }
  .stuck {
    border-color: var(--danger);
  }
  .title {
    gap: 0;
  }
</style>
