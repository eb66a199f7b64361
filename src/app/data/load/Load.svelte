<script lang="ts">
  import { session } from '../../state/session.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Progress from '../../ui/Progress.svelte';
  import DropZone from './DropZone.svelte';
  import HealthSummary from './HealthSummary.svelte';
  import { keptHealth } from './kept-health';
  import { loading } from './loading.svelte';
  import LoadReport from './LoadReport.svelte';
  import Review from './Review.svelte';
</script>

{#if loading.error}<Notes problem notes={[loading.error, 'The open plan is as it was.']} />{/if}
{#if loading.reading}
  <Review reading={loading.reading} />
{:else if loading.progress}
  <Progress {...loading.progress} oncancel={() => loading.cancel()} />
{:else if loading.report}
  <LoadReport report={loading.report} />
{:else}
  {@const health = keptHealth(session.planId)}
  <DropZone />
  {#if health}<HealthSummary {health} title="How the layers fitted when last loaded" />{/if}
{/if}
