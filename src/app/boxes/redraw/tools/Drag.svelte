<script lang="ts">
  import type { AnswerTo } from '../../../../engine/engine';
  import { pull, type Grip } from '../../../../geo/fabric/pull';
  import { linesFeature, pointFeature } from '../../../../geo/features';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { view } from '../../../map/view.svelte';
  import { ask } from '../../../state/engine';
  import { colour } from '../../../state/theme.svelte';
  import { explain } from '../../../state/toasts.svelte';
  import { drawing } from '../drawing.svelte';
  import Hint from '../Hint.svelte';
  import MapStroke from '../MapStroke.svelte';
  import { pixelDistance, REACH_PIXELS, stepOf, type Pointer } from '../pointer';
  import { preview } from '../preview.svelte';

  interface Held {
    grip: Grip;
    /** Null until it has been moved. */
    to: AnswerTo<'redraw.sketchStep'> | null;
  }
  const LEAST_PIXELS = 4;
  const grips = new WeakMap<Pointer, Promise<Grip>>();

  async function hold(stroke: Pointer[]): Promise<Held> {
    const [first, last] = [stroke[0], stroke[stroke.length - 1]];
    const gripping = grips.get(first) ?? ask('redraw.borderGrip', first.position, first.reachMiles);
    grips.set(first, gripping);
    const grip = await gripping;
    if (pixelDistance(first, last) < LEAST_PIXELS) return { grip, to: null };
    return { grip, to: await ask('redraw.sketchStep', { ...stepOf(last), held: grip.spokes.map(({ line }) => line) }) };
  }
  const held = preview(hold);

  function isOnBorder({ pixel: [x, y] }: Pointer): boolean {
    const reach = REACH_PIXELS * Math.SQRT1_2 - 1;
    const corners: [[number, number], [number, number]] = [
      [x - reach, y - reach],
      [x + reach, y + reach],
    ];
    return Boolean(view.map?.queryRenderedFeatures(corners, { layers: ['box-borders'] }).length);
  }

  async function drop(stroke: Pointer[]): Promise<void> {
    const [{ position: from, reachMiles }] = stroke;
    try {
      const { to } = await hold(stroke);
      if (to) await drawing.perform({ tool: 'drag', from, to: to.position, reachMiles });
    } catch (error) {
      drawing.refusal = explain(error);
    }
    held.clear();
  }

  const shapes = $derived.by(() => {
    if (!held.value) return [];
    const { grip, to } = held.value;
    const { path, spokes } = pull(grip, to?.position ?? grip.at);
    const end = to ? path[path.length - 1] : grip.at;
    const look = { colour: colour('accent'), width: 3.5, cased: true };
    const lines = spokes.map(({ line }) => [line[line.length - 1], end]);
    return [linesFeature(lines, look), pointFeature(end, { colour: look.colour, width: 7, label: to?.snappedTo })];
  });
</script>

<MapStroke
  cursor="move"
  takes={isOnBorder}
  onhover={(pointer) => (pointer && isOnBorder(pointer) ? held.show([pointer]) : held.clear())}
  ondraw={held.show}
  onfinish={drop}
/>
<MapShapes {shapes} />
<Hint>Drag a border, or a corner where boxes meet.</Hint>
<label class="row"><input type="checkbox" bind:checked={drawing.snaps} />Snap to roads and borders</label>
