import { perObject } from '../../cache/remember';
import type { SourceLayer } from '../../formats/source';
import { holds } from './codes';
import { LAYOUTS, type Layout } from './profiles';

const SHAPEFILE_LETTERS = 10;

const byLowerCase = perObject((layer: SourceLayer) => {
  // A converter may put the census's name before its headings. In OpenStreetMap such tags are only leftovers.
  const renamed = layer.columns.includes('highway') ? [] : layer.columns.filter((column) => /^tiger[:_]/i.test(column));
  return new Map([
    ...renamed.map((column): [string, string] => [column.slice('tiger:'.length).toLowerCase(), column]),
    ...layer.columns.toReversed().map((column): [string, string] => [column.toLowerCase(), column]),
  ]);
});

/** The layer's own spelling of a specification's heading: in any case, whole or as a shapefile cuts it. */
export function headingIn(layer: SourceLayer, heading: string): string | undefined {
  const [columns, key] = [byLowerCase(layer), heading.toLowerCase()];
  return columns.get(key) ?? columns.get(key.slice(0, SHAPEFILE_LETTERS));
}

/** -1 where the layer lacks it. */
export const indexOfHeading = (layer: SourceLayer, heading: string): number =>
  layer.columns.indexOf(headingIn(layer, heading) ?? '');

function fits(layer: SourceLayer, layout: Layout): boolean {
  if (layout.shape && layout.shape !== layer.shape) return false;
  if (layout.format && layout.format !== layer.format) return false;
  if (layout.layerName && !new RegExp(layout.layerName, 'i').test(layer.name)) return false;
  return (
    layout.needs.some((list) => list.split(' ').every((heading) => headingIn(layer, heading))) &&
    Object.entries(layout.holds ?? {}).every(([heading, code]) => holds(layer, headingIn(layer, heading) ?? '', code))
  );
}

export const layoutOf = perObject(
  (layer: SourceLayer): Layout | null => LAYOUTS.find((layout) => fits(layer, layout)) ?? null,
);
