import type { Attachment } from 'svelte/attachments';

/**
 * Runs once an element has been laid out, and whenever its size changes. It runs in a task of its own, so that what it
 * draws is added neither to the work of opening a view nor to a frame of the map.
 */
export function afterResize(run: (element: HTMLElement) => void): Attachment<HTMLElement> {
  return (element) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const observer = new ResizeObserver(() => {
      clearTimeout(timer);
      timer = setTimeout(run, 0, element);
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  };
}
