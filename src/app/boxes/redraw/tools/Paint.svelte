<script lang="ts">
  import { areaFeature } from '../../../../geo/features';
  import type { Line } from '../../../../geo/types';
  import { counted } from '../../../../plan/words';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { ask } from '../../../state/engine';
  import { colour } from '../../../state/theme.svelte';
  import { drawing } from '../drawing.svelte';
  import Hint from '../Hint.svelte';
  import MapStroke from '../MapStroke.svelte';
  import type { Pointer } from '../pointer';
  import { preview } from '../preview.svelte';
  import WithBox from '../WithBox.svelte';

  const lineOf = (stroke: Pointer[]): Line => stroke.map(({ position }) => position);
  const blocks = preview((stroke: Pointer[]) => ask('redraw.blocksToPaint', lineOf(stroke), drawing.areaBox));
  const look = $derived({ colour: colour('accent'), opacity: 0.3, width: 1.5 });

  async function paint(stroke: Pointer[]): Promise<void> {
    await drawing.perform({ tool: 'paint', stroke: lineOf(stroke), box: drawing.areaBox });
    blocks.clear();
  }
</script>

<WithBox label="Paint into box" purpose="to paint into">
  {#snippet children(box)}
    <MapStroke
      cursor="cell"
      onhover={(pointer) => (!pointer ? blocks.clear() : drawing.pending === 0 && blocks.show([pointer]))}
      ondraw={blocks.show}
      onfinish={paint}
    />
    <MapShapes shapes={(blocks.value ?? []).map((rings) => areaFeature([rings], look))} />
    <Hint>
      {#if drawing.started}Let go to put {counted(blocks.value?.length ?? 0, 'block')} in box {box}.
      {:else}Drag over blocks to put them in box {box}. Right-drag moves the map.{/if}
    </Hint>
  {/snippet}
</WithBox>
