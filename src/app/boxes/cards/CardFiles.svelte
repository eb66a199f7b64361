<!-- @component Box cards, the chief's forms and CAD tables, for one box, its agency or the county. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { CadQuestion } from '../../../analysis/cards/cad-table';
  import { counted } from '../../../plan/words';
  import { ask } from '../../state/engine';
  import { download } from '../../state/files';
  import { agencyName } from '../../state/names';
  import { session } from '../../state/session.svelte';
  import { attempt, toasts } from '../../state/toasts.svelte';
  import Popover from '../../ui/Popover.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { binder } from './binder.svelte';

  /** The boxes that "this" means. With none, only the whole county is offered. */
  const { boxes = [] }: { boxes?: readonly string[] } = $props();
  let chosen = $state<'box' | 'agency' | 'all'>('box');
  let layout = $state<CadQuestion['layout']>('long');
  let by = $state<CadQuestion['by']>('unit');
  const agency = $derived(session.plan.boxes.find(({ id }) => id === boxes[0])?.agency);
  const scope = $derived(agency === undefined ? 'all' : chosen);
  const ids = $derived(
    session.plan.boxes
      .filter((one) => (scope === 'box' ? boxes.includes(one.id) : scope === 'all' || one.agency === agency))
      .map(({ id }) => id),
  );
  const selection = $derived(scope === 'all' ? {} : { box: ids });
  const whose = $derived(
    scope === 'box' ? `box ${boxes[0]}` : scope === 'agency' ? agencyName(agency ?? '') : session.plan.name,
  );

  async function save(name: string, write: () => Promise<{ bytes: Uint8Array; notes?: string[] }>): Promise<void> {
    toasts.tell('Writing the file…');
    const file = await attempt(write);
    if (!file) return;
    download(name, file.bytes);
    toasts.tell([`Exported ${name}.`, ...(file.notes ?? [])].join(' '));
  }

  const saveCad = (format: 'csv' | 'xlsx'): Promise<void> =>
    save(`Run cards for ${whose}.${format}`, () => ask('cards.cadCardsFile', { ...selection, layout, by }, format));
</script>

<Popover kind="small">
  {#snippet button()}<Download />Print or export{/snippet}
  <div class="stack">
    {#if agency !== undefined}
      <Segmented
        label="For"
        options={[
          { value: 'box', label: boxes.length > 1 ? 'These boxes' : 'This box' },
          { value: 'agency', label: 'Its agency' },
          { value: 'all', label: 'All boxes' },
        ]}
        value={scope}
        onchange={(value) => (chosen = value)}
      />
    {/if}
    <div>
      <button
        class="choice"
        disabled={binder.progress !== null || ids.length === 0}
        onclick={() => binder.print(ids, whose)}
      >
        <span class="grow">{counted(ids.length, 'box card')} for a binder</span><span class="badge">PDF</span>
      </button>
      <button
        class="choice"
        onclick={() => save(`Forms for ${whose}.xlsx`, async () => ({ bytes: await ask('cards.forms', selection) }))}
      >
        <span class="grow">The chief’s forms</span><span class="badge">Excel</span>
      </button>
    </div>
    <h3>For CAD entry</h3>
    <Segmented
      label="Layout"
      options={[
        { value: 'long', label: 'Long: a row per place' },
        { value: 'wide', label: 'Wide: a row per card' },
      ]}
      value={layout}
      onchange={(value) => (layout = value)}
    />
    <Segmented
      label="Naming"
      options={[
        { value: 'unit', label: 'By unit' },
        { value: 'station', label: 'By station' },
      ]}
      value={by}
      onchange={(value) => (by = value)}
    />
    <div>
      <button class="choice" onclick={() => saveCad('xlsx')}>
        <span class="grow">CAD table</span><span class="badge">Excel</span>
      </button>
      <button class="choice" onclick={() => saveCad('csv')}>
        <span class="grow">CAD table</span><span class="badge">CSV</span>
      </button>
    </div>
  </div>
</Popover>

<style>
  h3 {
    padding: 0 var(--space-2);
  }
</style>
