import { view } from '../../../map/view.svelte';
import { ask } from '../../../state/engine';

/** Brings boxes into sight, whether they are areas or sites. */
export async function showBoxes(ids: readonly string[]): Promise<void> {
  const boxes = await Promise.all(ids.map((id) => ask('redraw.boxToRedraw', id)));
  view.fit(
    boxes.flatMap((box) => box?.area?.flat(2) ?? (box?.measure ? [box.measure] : [])),
    15,
  );
}
