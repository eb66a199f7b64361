import type { Tags } from '../../formats/read/osm/elements';
import { TAG_KEYS } from '../../formats/read/osm/tags';
import type { SourceLayer } from '../../formats/source';
import { indexOfHeading } from './layout';

/** Geofabrik's letters, and the booleans of osmnx. */
const ONE_WAYS: Tags = { B: 'no', F: 'yes', T: '-1', True: 'yes', False: 'no' };
const PAIR = /"((?:[^"\\]|\\.)*)"\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)"/g;

/** osmnx lists the values of the ways that it has joined, as Python prints them. */
function unlisted(cell: string): string {
  if (!/^\[['"].*\]$/.test(cell)) return cell === 'nan' ? '' : cell;
  return [...cell.matchAll(/'([^']*)'|"([^"]*)"/g)].map((match) => match[1] ?? match[2]).join(';');
}

/** Reads a row's tags from its own columns, and from GDAL's `other_tags` or a `tags` object. */
export function tagReader(layer: SourceLayer): (cells: string[]) => Tags {
  const columns = TAG_KEYS.map((key) => ({ key, index: indexOfHeading(layer, key) })).filter(({ index }) => index >= 0);
  const packed = ['other_tags', 'all_tags', 'tags'].map((heading) => indexOfHeading(layer, heading));
  const fclass = indexOfHeading(layer, 'fclass');
  // Geofabrik's older files, and imposm's, call the `highway` tag `type`.
  const isUntagged = [indexOfHeading(layer, 'highway'), fclass, ...packed].every((index) => index < 0);
  const type = isUntagged ? indexOfHeading(layer, 'type') : -1;
  return (cells) => {
    const tags: Record<string, string | undefined> = {};
    for (const index of packed) {
      for (const [, key, value] of cells[index]?.matchAll(PAIR) ?? []) {
        if (TAG_KEYS.includes(key)) tags[key] = value.replace(/\\(.)/g, '$1');
      }
    }
    for (const { key, index } of columns) tags[key] = unlisted(cells[index]) || tags[key];
    // Geofabrik's `unknown` is OpenStreetMap's `road`.
    if (fclass >= 0) tags.highway ??= cells[fclass] === 'unknown' ? 'road' : cells[fclass];
    if (type >= 0) tags.highway = cells[type];
    tags.highway = tags.highway?.split(';')[0].toLowerCase();
    if (tags.oneway && (fclass >= 0 || tags.oneway.length > 1) && Object.hasOwn(ONE_WAYS, tags.oneway)) {
      tags.oneway = ONE_WAYS[tags.oneway];
    }
    return tags;
  };
}
