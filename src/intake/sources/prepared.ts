import { perObject } from '../../cache/remember';
import type { SourceLayer } from '../../formats/source';
import { withColumn, withNote } from './amend';
import { matches } from './codes';
import { cutAtSharedVertices } from './cut';
import { indexOfHeading, layoutOf } from './layout';
import { readTags } from './osm';
import type { Layout, Step } from './profiles';
import { mergeCensusTwins } from './twins';

/** NENA lets one layer hold the areas of every service. A row that names none may be a fire area, and stays. */
function keepHeld(layer: SourceLayer, layout: Layout): SourceLayer {
  const [[heading, pattern]] = Object.entries(layout.holds ?? {});
  const index = indexOfHeading(layer, heading);
  const isKept = ({ cells }: SourceLayer['rows'][number]): boolean => !cells[index] || matches(pattern, cells[index]);
  const others = layer.rows.filter((row) => !isKept(row)).map(({ at }) => at);
  if (others.length === 0) return layer;
  const kept = { ...layer, rows: layer.rows.filter(isKept) };
  return withNote(kept, 'skipped', 'The areas of services other than fire were skipped.', others);
}

const STEPS: Record<Step, (layer: SourceLayer, layout: Layout) => SourceLayer> = {
  cut: cutAtSharedVertices,
  'merge-twins': mergeCensusTwins,
  'keep-held': keepHeld,
  'read-tags': readTags,
  // Roads on one stated level join wherever they meet, freeways too.
  'same-level': (layer) =>
    ['osm_from_level', 'osm_to_level'].reduce((sofar, column) => withColumn(sofar, column, () => '0'), layer),
};

function withClass(layer: SourceLayer, classRules: NonNullable<Layout['classRules']>): SourceLayer {
  const rules = classRules.map(({ when, means }) => ({
    means,
    tests: Object.entries(when).map(([heading, pattern]) => ({ index: indexOfHeading(layer, heading), pattern })),
  }));
  return withColumn(layer, 'derived_class', (cells) => {
    const rule = rules.find(({ tests }) => tests.every(({ index, pattern }) => matches(pattern, cells[index] ?? '')));
    return rule?.means ?? '';
  });
}

const results = new WeakSet<SourceLayer>();

/** The layer with its source's own rules applied, so that plain ones can read it. Rows keep their `at`. */
export const prepared = perObject((layer: SourceLayer): SourceLayer => {
  const layout = results.has(layer) ? null : layoutOf(layer);
  if (!layout) return layer;
  let result = (layout.steps ?? []).reduce((sofar, step) => STEPS[step](sofar, layout), layer);
  if (layout.classRules) result = withClass(result, layout.classRules);
  if (layout.warning) result = withNote(result, 'warning', layout.warning);
  results.add(result);
  return result;
});
