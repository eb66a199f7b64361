<!-- @component Says what the transfer board brings to the preview, and lets the user leave it out. -->
<script lang="ts">
  import type { UnitStatus } from '../../analysis/dispatch/types';
  import { counted, listed } from '../../plan/words';
  import { route } from '../state/route.svelte';

  const { status, used }: { status: UnitStatus; used: boolean } = $props();
  const summary = $derived.by(() => {
    const { openIncidents = [], busy = [], outOfService = [], moved = [], locked = [] } = status;
    const committed = busy.length + openIncidents.flatMap(({ units = [] }) => units).length;
    const parts = [
      openIncidents.length > 0 && counted(openIncidents.length, 'open incident'),
      committed > 0 && `${counted(committed, 'unit')} committed`,
      moved.length > 0 && `${counted(moved.length, 'unit')} moved`,
      outOfService.length > 0 && `${counted(outOfService.length, 'unit')} out of service`,
      locked.length > 0 && `${counted(locked.length, 'unit')} held in place`,
    ];
    return listed(parts.filter((part) => part !== false));
  });
</script>

<div class="row small" class:used class:screen-only={!used}>
  <label class="row grow">
    <input type="checkbox" checked={used} onchange={() => route.set({ board: used ? 'ignore' : '' })} />
    <span><strong>Use the transfer board:</strong> {summary}</span>
  </label>
  <a class="screen-only" href={route.hrefBackTo('transfers')}>Open it</a>
</div>

<style>
  div {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .used {
    background: var(--accent-soft);
  }
</style>
