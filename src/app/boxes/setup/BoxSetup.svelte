<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import { untrack } from 'svelte';
  import { loading } from '../../data/load/loading.svelte';
  import BoxOutline from '../../map/BoxOutline.svelte';
  import { showWholePlan, view } from '../../map/view.svelte';
  import { ask } from '../../state/engine';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import FileButton from '../../ui/FileButton.svelte';
  import Picker from '../../ui/Picker.svelte';
  import { boxChoices } from '../../ui/plan-choices';
  import Progress from '../../ui/Progress.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { binder } from '../cards/binder.svelte';
  import CardFiles from '../cards/CardFiles.svelte';
  import Responses from './Responses.svelte';
  import SpecialBoxes from './SpecialBoxes.svelte';
  import TaskForces from './TaskForces.svelte';

  const PARTS = [
    { value: '', label: 'Responses' },
    { value: 'forces', label: 'Task forces' },
    { value: 'special', label: 'Special boxes' },
  ];
  const part = $derived(PARTS.find(({ value }) => value === route.params.part)?.value ?? '');
  const box = $derived(route.params.box || '*');
  const choices = $derived([{ value: '*', label: 'The whole county' }, ...boxChoices(session.plan.boxes)]);

  $effect(() => {
    if (box === '*') untrack(showWholePlan);
    else void ask('map.boxArea', box).then((area) => area && view.reveal(area.flat(2)));
  });
</script>

{#if binder.progress}<Progress {...binder.progress} oncancel={() => binder.cancel()} />{/if}
<div class="row wrap">
  <div class="parts small">
    <Segmented
      label="Part of the setup"
      options={PARTS}
      value={part}
      onchange={(value) => route.set({ part: value })}
    />
  </div>
  <FileButton kind="small" pick="files" accept=".xlsx,.xlsm,.xls,.ods,.csv" onpick={(files) => loading.add(files)}>
    <Upload />Load forms
  </FileButton>
  <CardFiles boxes={box === '*' ? [] : [box]} />
</div>
{#if part === 'special'}
  <SpecialBoxes />
{:else}
  {#snippet chooser()}
    <div class="chooser">
      <Picker
        label="Box"
        {choices}
        bind:value={() => box, (value) => route.select({ box: value === '*' ? '' : value, card: '', order: '' })}
      />
    </div>
  {/snippet}
  {#key box}
    {#if part === 'forces'}<TaskForces {box} {chooser} />{:else}<Responses {box} {chooser} />{/if}
  {/key}
  <BoxOutline box={box === '*' ? null : box} />
{/if}

<style>
  .parts {
    margin-right: auto;
  }
  .chooser {
    flex: none;
    width: 12rem;
    font-weight: 620;
  }
</style>
