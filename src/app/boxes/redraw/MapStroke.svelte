<!-- @component Takes a press, drag and release from the map, which the right or middle button still moves. -->
<script lang="ts">
  import { view } from '../../map/view.svelte';
  import { markStarted } from './drawing.svelte';
  import { pixelDistance, pointerOf, type Pointer } from './pointer';

  interface Props {
    cursor: string;
    /** Whether a press here starts a stroke. Elsewhere it moves the map. */
    takes?: (pointer: Pointer) => boolean;
    /** Null when the pointer leaves, or a second finger ends the stroke. */
    onhover?: (pointer: Pointer | null) => void;
    ondraw: (stroke: Pointer[]) => void;
    onfinish: (stroke: Pointer[]) => void;
  }
  const { cursor, takes = () => true, onhover, ondraw, onfinish }: Props = $props();
  const STEP_PIXELS = 3;
  let stroke = $state.raw<Pointer[]>([]);
  markStarted(() => stroke.length > 0);

  $effect(() => {
    const { map } = view;
    if (!map) return;
    const canvas = map.getCanvas();
    const listening = new AbortController();
    const on = (
      name: `pointer${'down' | 'move' | 'up' | 'cancel' | 'leave'}`,
      run: (event: PointerEvent) => void,
    ): void => canvas.addEventListener(name, run, listening);
    const end = (): void => {
      stroke = [];
      map.dragPan.enable();
    };
    const drop = (): void => {
      end();
      onhover?.(null);
    };

    on('pointerdown', (event) => {
      if (!event.isPrimary) return drop();
      const pointer = pointerOf(map, event);
      if (event.button !== 0 || event.shiftKey || !takes(pointer)) return;
      map.dragPan.disable();
      canvas.setPointerCapture(event.pointerId);
      ondraw((stroke = [pointer]));
    });
    on('pointermove', (event) => {
      if (event.buttons > 1) return void map.panBy([-event.movementX, -event.movementY], { duration: 0 });
      const [pointer, last] = [pointerOf(map, event), stroke.at(-1)];
      if (last && pixelDistance(pointer, last) >= STEP_PIXELS) ondraw((stroke = [...stroke, pointer]));
      if (last || event.buttons > 0) return;
      canvas.style.cursor = takes(pointer) ? cursor : '';
      onhover?.(pointer);
    });
    on('pointerup', (event) => {
      if (stroke.length === 0) return;
      const whole = [...stroke, pointerOf(map, event)];
      end();
      onfinish(whole);
    });
    on('pointercancel', drop);
    on('pointerleave', (event) => event.pointerType === 'mouse' && stroke.length === 0 && onhover?.(null));
    canvas.addEventListener('contextmenu', (event) => event.preventDefault(), listening);
    map.doubleClickZoom.disable();
    return () => {
      listening.abort();
      canvas.style.cursor = '';
      if (!view.isLive(map)) return;
      map.dragPan.enable();
      map.doubleClickZoom.enable();
    };
  });
</script>
