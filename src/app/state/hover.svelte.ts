import { untrack } from 'svelte';
import type { Attachment } from 'svelte/attachments';

/** The `key` of the thing under the pointer, in a panel or on the map: `box:7-1-1`, `station:7`. */
export const hover = $state({ key: '' });

/** Ties a row to the map features with the same key: `<tr {@attach lights(key)}>`. */
export function lights(key: string): Attachment<HTMLElement> {
  return (element) => {
    const listening = new AbortController();
    // Removing a focused row fires `focusout` in the middle of Svelte's update, where only untracked code may write.
    const leave = (): void =>
      untrack(() => {
        if (hover.key === key) hover.key = '';
      });
    for (const name of ['pointerenter', 'focusin']) element.addEventListener(name, () => (hover.key = key), listening);
    for (const name of ['pointerleave', 'focusout']) element.addEventListener(name, leave, listening);
    $effect(() => void element.toggleAttribute('data-lit', hover.key === key));
    return () => {
      listening.abort();
      leave();
    };
  };
}
