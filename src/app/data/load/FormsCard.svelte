<!-- @component A chief's workbook among the layers under review. -->
<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import type { LayerView } from '../../../engine/files';
  import { formatCount } from '../../../plan/words';
  import { layerTitle } from './layer-title';
  import { loading } from './loading.svelte';
  import NoteList from './NoteList.svelte';

  const MOST_SHOWN = 8;
  const { layer, contents, isSkipped }: { layer: LayerView } & NonNullable<LayerView['forms']> = $props();
</script>

<section class="card stack" aria-label={layerTitle(layer)}>
  <div class="row">
    <FileSpreadsheet />
    <strong class="grow clip" title={layer.file}>{layerTitle(layer)}</strong>
    <select
      aria-label="What {layerTitle(layer)} is"
      value={isSkipped ? '' : 'forms'}
      onchange={(event) => loading.choose(layer, { skipForms: !event.currentTarget.value })}
    >
      <option value="">Skip it</option>
      <option value="forms">A chief’s forms</option>
    </select>
  </div>
  {#if !isSkipped}
    <ul>
      {#each contents.slice(0, MOST_SHOWN) as line, i (i)}<li>{line}</li>{/each}
      {#if contents.length > MOST_SHOWN}<li class="soft">and {formatCount(contents.length - MOST_SHOWN)} more</li>{/if}
    </ul>
    <p class="soft small">
      They replace the setups of the boxes that they name, and the cards of the same names. All others are kept.
    </p>
    <NoteList notes={layer.notes} rowNoun={layer.rowNoun} />
  {/if}
</section>
