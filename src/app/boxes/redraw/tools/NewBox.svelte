<!-- @component Makes a box: by a line through another, or with `closed` by an outline. -->
<script lang="ts">
  import type { Line } from '../../../../geo/types';
  import { drawing } from '../drawing.svelte';
  import Sketch from '../Sketch.svelte';

  const { closed = false }: { closed?: boolean } = $props();
  let number = $state('');

  async function make(line: Line): Promise<boolean> {
    const isMade = await drawing.perform(
      closed ? { tool: 'new-box', ring: line, number } : { tool: 'split', line, box: drawing.areaBox, number },
    );
    if (isMade) number = '';
    return isMade;
  }
</script>

<label class="field">
  <span>Number of the new box</span>
  <input bind:value={number} placeholder="The next free one" />
</label>
<Sketch {closed} onfinish={make}>
  {closed ? 'Click the corners of the new box.' : 'Click a line across a box, from border to border.'}
</Sketch>
