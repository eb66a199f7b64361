import { perObject } from '../../cache/remember';
import type { SourceLayer } from '../../formats/source';
import type { ColumnChoices, Role } from '../../plan/types';
import { headingIn, layoutOf } from './layout';
import type { Layout } from './profiles';

export { codeSets, publishedMeaning } from './meanings';
export { prepared } from './prepared';

/** What a published specification says of a layer. */
export interface Source {
  name: string;
  /** Null for a known layer that is nothing of ours. */
  role: Role | null;
  /**
   * An empty list where the source has no such field. A field whose standard columns are missing or blank is left out,
   * since a county may keep it in a column of its own.
   */
  columns: ColumnChoices;
  /** Headings that the specification defines, and that need no question. */
  ownColumns: string[];
}

/** What a GIS adds to any layer. */
const HOUSEKEEPING = /^((ogc_)?fid|gid|objectid(_\d+)?|globalid|shape_*(len\w*|area)|wkt|geom(etry)?|x|y)$/i;

const wordsOf = (list = ''): string[] => list.split(' ').filter(Boolean);

function present(layer: SourceLayer, list?: string): string[] {
  return [...new Set(wordsOf(list).flatMap((heading) => headingIn(layer, heading.replace('!', '')) ?? []))];
}

/** The share of rows with something in any of the columns, from a sample unless that finds nothing. */
function filledShare({ columns, rows }: SourceLayer, chosen: string[]): number {
  if (chosen.length === 0 || rows.length === 0) return Number(chosen.length > 0);
  const indexes = chosen.map((column) => columns.indexOf(column));
  const isFilled = ({ cells }: SourceLayer['rows'][number]): boolean => indexes.some((index) => cells[index]);
  const step = Math.ceil(rows.length / 500);
  let filled = 0;
  for (let row = 0; row < rows.length; row += step) filled += Number(isFilled(rows[row]));
  return (filled * step || Number(rows.some(isFilled))) / rows.length;
}

/** The first list of headings that is not much emptier than another. */
function bestList(layer: SourceLayer, lists: string[]): string[] | null {
  const shares = lists.map((list) => {
    const marked = wordsOf(list).find((heading) => heading.endsWith('!'));
    return filledShare(layer, present(layer, marked ?? list));
  });
  const most = Math.max(...shares);
  return most > 0 ? present(layer, lists[shares.findIndex((share) => share >= most / 2)]) : null;
}

function describe(layer: SourceLayer, layout: Layout): Source {
  const columns: Record<string, string[]> = {};
  const defined = new Set(present(layer, layout.own));
  for (const [field, lists] of Object.entries(layout.columns ?? {})) {
    const chosen = bestList(layer, lists);
    if (chosen) columns[field] = chosen;
    for (const column of present(layer, lists.join(' '))) defined.add(column);
  }
  if (columns.alias?.join() === columns.name?.join()) delete columns.alias;
  const isDefined = (column: string): boolean =>
    defined.has(column) || (layout.ownPattern !== undefined && column.includes(layout.ownPattern));
  // A county that has added columns may have added just what the source lacks.
  if (layer.columns.every((column) => isDefined(column) || HOUSEKEEPING.test(column))) {
    for (const field of wordsOf(layout.lacks)) columns[field] = [];
  }
  const used = new Set(Object.values(columns).flat());
  const ownColumns = layer.columns.filter((column) => isDefined(column) && !used.has(column));
  return { name: layout.name, role: layout.role, columns, ownColumns };
}

export const sourceOf = perObject((layer: SourceLayer): Source | null => {
  const layout = layoutOf(layer);
  return layout && describe(layer, layout);
});
