<script lang="ts">
  import MapPinned from '@lucide/svelte/icons/map-pinned';
  import { showWholePlan } from '../../../map/view.svelte';
  import Empty from '../../../ui/Empty.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import Progress from '../../../ui/Progress.svelte';
  import { siteSearch } from './search.svelte';
  import SitesForm from './SitesForm.svelte';
  import SitesResult from './SitesResult.svelte';

  const search = siteSearch();
  const { job } = search;
  let top: HTMLElement;
  showWholePlan();

  function run(): void {
    top.parentElement?.scrollTo(0, 0);
    showWholePlan();
    void search.run();
  }
</script>

<div hidden bind:this={top}></div>
{#if job.running}
  <Progress text={search.progress} oncancel={() => job.stop()} />
{:else if job.error}
  <Notes problem notes={[job.error]} />
{:else if job.result && !job.stale}
  <SitesResult {...job.result} />
{:else}
  <Empty icon={MapPinned} title="Where would stations do the most good?">
    <p>
      {job.result
        ? 'The plan has changed since the last search. Search again.'
        : 'Find the sites to add, or the stations to keep, that cover the most.'}
    </p>
  </Empty>
{/if}
<SitesForm onrun={run} />
