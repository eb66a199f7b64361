<!-- @component The credit that OpenStreetMap's licence asks of any map made from it. -->
<script lang="ts">
  import { OSM_COPYRIGHT_URL, OSM_CREDIT, osmTables } from '../../plan/credit';
  import { session } from '../state/session.svelte';

  const isDue = $derived(
    session.isOpen && osmTables(session.plan.sources, (role) => session.plan.rowCounts[role]).length > 0,
  );
</script>

{#if isDue}
  <p class="credit">
    <a href={OSM_COPYRIGHT_URL} target="_blank" rel="noreferrer">{OSM_CREDIT}</a>, ODbL<span class="print-only">
      : {OSM_COPYRIGHT_URL}
    </span>
  </p>
{/if}

<style>
  p {
    position: absolute;
    right: 0;
    bottom: 0;
    padding: 0 var(--space-2);
    background: var(--surface);
    color: var(--ink-soft);
    font-size: var(--text-small);
  }
  a {
    color: inherit;
  }
</style>
