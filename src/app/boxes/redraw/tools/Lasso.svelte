<script lang="ts">
  import { areaFeature } from '../../../../geo/features';
  import type { Line } from '../../../../geo/types';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { colour } from '../../../state/theme.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import { drawing } from '../drawing.svelte';
  import Hint from '../Hint.svelte';
  import MapStroke from '../MapStroke.svelte';
  import WithBox from '../WithBox.svelte';

  const KINDS = [
    { value: 'blocks', label: 'Whole blocks' },
    { value: 'outline', label: 'Exact outline' },
  ] as const;
  let kind = $state<'blocks' | 'outline'>('blocks');
  let withUnboxed = $state(false);
  let ring = $state.raw<Line>([]);

  async function take(): Promise<void> {
    const takes = kind === 'outline' && withUnboxed ? 'outline-and-unboxed' : kind;
    const drawn = ring;
    await drawing.perform({ tool: 'lasso', ring, box: drawing.areaBox, takes });
    if (ring === drawn) ring = [];
  }
</script>

<WithBox label="Lasso into box" purpose="that is to gain area">
  {#snippet children(box)}
    <Segmented label="What the lasso takes" options={KINDS} value={kind} onchange={(value) => (kind = value)} />
    {#if kind === 'outline'}
      <label class="row"><input type="checkbox" bind:checked={withUnboxed} />Also take area that is in no box</label>
    {/if}
    <MapStroke
      cursor="crosshair"
      onhover={() => drawing.pending === 0 && ring.length > 0 && (ring = [])}
      ondraw={(stroke) => (ring = stroke.map(({ position }) => position))}
      onfinish={take}
    />
    <MapShapes
      shapes={ring.length > 2 ? [areaFeature([[[...ring, ring[0]]]], { colour: colour('accent'), dashed: true })] : []}
    />
    <Hint>Drag a loop round what goes in box {box}. Right-drag moves the map.</Hint>
  {/snippet}
</WithBox>
