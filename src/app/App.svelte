<script lang="ts">
  import { untrack } from 'svelte';
  import ProposalBar from './boxes/proposals/ProposalBar.svelte';
  import { loading } from './data/load/loading.svelte';
  import MapCanvas from './map/MapCanvas.svelte';
  import { showWholePlan } from './map/view.svelte';
  import Panel from './shell/Panel.svelte';
  import Rail from './shell/Rail.svelte';
  import Toasts from './shell/Toasts.svelte';
  import TopBar from './shell/TopBar.svelte';
  import { currentWorkspace } from './shell/workspaces';
  import { droppedFiles } from './state/files';
  import { session } from './state/session.svelte';
  import { attempt } from './state/toasts.svelte';
  import FeedBar from './transfers/feed/FeedBar.svelte';

  void session.start();

  $effect.pre(() => {
    void session.opening;
    if (session.isOpen) untrack(showWholePlan);
  });

  function allowFileDrop(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    const { dataTransfer } = event;
    if (event.defaultPrevented || !dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    void attempt(async () => loading.add(await droppedFiles(dataTransfer)));
  }
</script>

<svelte:head>
  <title>{currentWorkspace().label}{session.isOpen ? ` · ${session.plan.name}` : ''} · Boxcard</title>
</svelte:head>
<svelte:window ondragover={allowFileDrop} {ondrop} />

<div>
  <TopBar />
  {#if session.isOpen}<FeedBar /><ProposalBar />{/if}
  <Rail />
  <Panel />
  <MapCanvas />
</div>
<Toasts />

<style>
  div {
    display: grid;
    height: 100dvh;
    grid-template:
      'top top top' auto 'feed feed feed' auto 'proposal proposal proposal' auto 'rail panel map' minmax(0, 1fr)
      / auto auto minmax(0, 1fr);
  }
  @media (max-width: 820px) {
    div {
      grid-template:
        'top' auto 'feed' auto 'proposal' auto 'map' minmax(0, 2fr) 'panel' minmax(0, 3fr)
        'rail' auto / minmax(0, 1fr);
    }
  }
  @media print {
    div {
      height: auto;
      min-height: 9.9in;
      grid-template: 'feed' auto 'proposal' auto 'panel' auto 'map' minmax(2.5in, 1fr) / minmax(0, 1fr);
    }
  }
</style>
