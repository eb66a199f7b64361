import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
import type { Attachment } from 'svelte/attachments';

const EDGE = { padding: 12 };

/** Keeps a `.popup` panel under its anchor, or over it where there is more room, as the page scrolls and resizes. */
export function floatBeside(anchor: HTMLElement): Attachment<HTMLElement> {
  return (panel) =>
    autoUpdate(anchor, panel, async () => {
      const { x, y } = await computePosition(anchor, panel, {
        strategy: 'fixed',
        placement: anchor.getBoundingClientRect().left < innerWidth / 2 ? 'bottom-start' : 'bottom-end',
        middleware: [
          offset(4),
          flip(EDGE),
          shift(),
          size({
            ...EDGE,
            apply({ availableHeight, rects }) {
              panel.style.setProperty('--free-height', `${availableHeight}px`);
              panel.style.setProperty('--anchor-width', `${rects.reference.width}px`);
            },
          }),
        ],
      });
      Object.assign(panel.style, { left: `${x}px`, top: `${y}px` });
    });
}
