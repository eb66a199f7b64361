<script lang="ts">
  import MapClick from '../../../map/MapClick.svelte';
  import { boxOfKey } from '../../box-key';
  import BoxSelect from '../BoxSelect.svelte';
  import { drawing } from '../drawing.svelte';
  import Hint from '../Hint.svelte';
  import WithBox from '../WithBox.svelte';

  let other = $state('');

  async function merge(box: string): Promise<void> {
    if (box && (await drawing.perform({ tool: 'merge', boxes: [box], into: drawing.areaBox }))) other = '';
  }
</script>

<WithBox label="Box that keeps its number" purpose="that keeps its number and setup">
  {#snippet children(box)}
    <div class="row">
      <BoxSelect label="Box to merge into it" value={other} without={[box]} onchange={(id) => (other = id)} />
      <button class="button primary" disabled={!other} onclick={() => merge(other)}>Merge boxes</button>
    </div>
    <MapClick onclick={(_, key) => merge(boxOfKey(key))} />
    <Hint>Click each box to merge into box {box}.</Hint>
  {/snippet}
</WithBox>

<style>
  div {
    align-items: end;
  }
</style>
