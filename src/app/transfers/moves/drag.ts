import type { Attachment } from 'svelte/attachments';
import { view } from '../../map/view.svelte';
import { hover } from '../../state/hover.svelte';
import { session } from '../../state/session.svelte';

/** Wide enough for a finger. */
const DROP_PIXELS = 48;
const LEAST_DRAG_PIXELS = 6;

function stationUnder({ clientX, clientY }: PointerEvent): string | null {
  const { map } = view;
  if (!map) return null;
  const { left, top } = map.getCanvas().getBoundingClientRect();
  let [nearest, least]: [string | null, number] = [null, DROP_PIXELS];
  for (const { id, position } of session.plan.stations) {
    if (!position) continue;
    const { x, y } = map.project(position);
    const pixels = Math.hypot(left + x - clientX, top + y - clientY);
    if (pixels < least) [nearest, least] = [id, pixels];
  }
  return nearest;
}

/** Lets something on the map be dragged onto a station, by mouse or finger. It springs back when it is let go. */
export function dragToStation(ondrop: (station: string) => void): Attachment<HTMLElement> {
  return (element) => {
    const listening = new AbortController();
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ): void => element.addEventListener(name, listener, listening);
    let start: PointerEvent | null = null;
    const end = (): void => {
      [start, element.style.translate, hover.key] = [null, '', ''];
    };
    // The map would otherwise pan.
    for (const name of ['mousedown', 'touchstart'] as const) on(name, (event) => event.stopPropagation());
    on('pointerdown', (event) => {
      start = event;
      element.setPointerCapture(event.pointerId);
    });
    on('pointermove', (event) => {
      if (!start) return;
      element.style.translate = `${event.clientX - start.clientX}px ${event.clientY - start.clientY}px`;
      const station = stationUnder(event);
      hover.key = station === null ? '' : `station:${station}`;
    });
    on('pointerup', (event) => {
      const dragged =
        start && Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) >= LEAST_DRAG_PIXELS;
      const station = dragged ? stationUnder(event) : null;
      end();
      if (station !== null) ondrop(station);
    });
    on('pointercancel', end);
    return () => listening.abort();
  };
}
