<script lang="ts">
  import Notes from '../../ui/Notes.svelte';
  import Progress from '../../ui/Progress.svelte';
  import DropZone from './DropZone.svelte';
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
  <DropZone />
{/if}
