<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Health, IntakeReport } from '../../../engine/files';
  import { TABLES } from '../../../plan/schema';
  import { counted } from '../../../plan/words';
  import { showWholePlan } from '../../map/view.svelte';
  import { downloadCsv } from '../../state/files';
  import { hrefTo } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import Assumptions from '../tables/Assumptions.svelte';
  import HealthSummary from './HealthSummary.svelte';
  import { keepHealth } from './kept-health';
  import { layerTitle } from './layer-title';
  import { loading } from './loading.svelte';
  import NoteList from './NoteList.svelte';

  const { report }: { report: IntakeReport & { health: Health; revision: number } } = $props();
  const leftOut = $derived([
    ...report.skipped.map((one) => ({ file: layerTitle(one), reason: one.reason })),
    ...report.ignored,
  ]);
  $effect(showWholePlan);
  $effect(() => {
    // A new plan's id reaches the page a moment after its report.
    if (session.revision && session.shownRevision === report.revision) keepHealth(session.planId, report.health);
  });

  function save(): void {
    const noted = report.tables.flatMap(({ file, layer, notes }) =>
      notes.flatMap(({ kind, message, rows }) =>
        (rows.length > 0 ? rows : [null]).map((row) => [file, layer, row, kind, message]),
      ),
    );
    const unused = report.tables.flatMap(({ file, layer, unusedColumns }) =>
      unusedColumns.map((column) => [file, layer, null, 'unused column', column]),
    );
    const whole = [...leftOut, ...report.failures.map(({ file, message }) => ({ file, reason: message }))];
    downloadCsv(
      'Loading report',
      ['file', 'layer', 'row', 'kind', 'note'],
      [...noted, ...unused, ...whole.map(({ file, reason }) => [file, '', null, 'skipped', reason])],
    );
  }
</script>

<p class="lead">Loaded {counted(report.tables.filter(({ file }) => file).length, 'layer')} into {session.plan.name}.</p>
<div class="row wrap">
  <a class="button primary" href={hrefTo('dispatch')}>Preview a dispatch</a>
  {#if report.tables.some(({ role }) => role === 'calls')}<a class="button" href={hrefTo('history')}>
      See the history
    </a>{/if}
  <a class="button" href={hrefTo('data', { view: 'checks' })}>Check the data</a>
  <button class="button" onclick={() => loading.cancel()}>Load more files</button>
</div>
<Notes problem notes={report.failures.map(({ file, message }) => `${file} was not loaded. ${message}`)} />
<HealthSummary health={report.health} />
<Assumptions />
<Section title="What was read">
  {#snippet actions()}<button class="button small" onclick={save}><Download />Every row’s notes</button>{/snippet}
  {#each report.tables as table, i (i)}
    <div class="card stack">
      <p>
        <strong>{counted(table.keptCount, ...TABLES[table.role].noun)}</strong>
        <span class="soft">
          {table.file
            ? `from ${counted(table.rowCount, table.rowNoun)} of ${layerTitle(table)}`
            : 'already in the plan'}
        </span>
      </p>
      <NoteList notes={table.notes} rowNoun={table.rowNoun} />
      {#if table.unusedColumns.length > 0}<p class="soft small">
          Columns not used: {table.unusedColumns.join(', ')}.
        </p>{/if}
    </div>
  {/each}
  {#each leftOut as { file, reason }, i (i)}<p class="soft small">{file} was left out. {reason}</p>{/each}
</Section>
