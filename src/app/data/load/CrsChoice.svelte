<script lang="ts">
  import type { CrsView } from '../../../engine/files';
  import Notes from '../../ui/Notes.svelte';
  import { loading } from './loading.svelte';

  const ORIGINS = {
    stated: 'From the file',
    chosen: 'Your choice',
    remembered: 'As last time',
    assumed: 'Assumed',
    unknown: 'Not known',
  };
  const { crs, onchoose }: { crs: CrsView; onchoose: (crs: string) => void } = $props();
  let typed = $state('');
  const offered = $derived(typed.trim() ? loading.running?.reader.searchCrs(typed) : crs.suggestions);
</script>

<div class="stack">
  <h3 aria-level="2">Coordinate system</h3>
  <div class="row">
    <p class="grow">
      {crs.name} <span class="badge" class:caution={crs.origin === 'assumed'}>{ORIGINS[crs.origin]}</span>
    </p>
    <input
      type="search"
      aria-label="Find a coordinate system"
      placeholder="Find by name or EPSG code"
      size="24"
      bind:value={typed}
    />
  </div>
  <Notes notes={crs.warning ? [crs.warning] : []} />
  {#await offered then systems}
    {#if systems?.length}
      <p class="soft small">
        {typed.trim() ? 'Choose one:' : 'These would put it on your other layers. Choose one, and check the map:'}
      </p>
      <div>
        {#each systems as system (system.crs)}
          <button class="choice" onclick={() => (onchoose(system.crs), (typed = ''))}>
            <span class="grow link">{system.name}</span><span class="soft small">{system.crs}</span>
          </button>
        {/each}
      </div>
    {:else if typed.trim()}
      <p class="soft small">No system fits that. Try your state’s name, such as “Pennsylvania South feet”.</p>
    {/if}
  {/await}
</div>
