import { perObject, perText } from '../../cache/remember';
import { roadClassOf, roadStatusOf } from '../../formats/read/osm/tags';
import type { SourceLayer } from '../../formats/source';
import { holds, matches, meaningIn, tallyOf } from './codes';
import { headingIn, layoutOf } from './layout';
import { CODE_SETS, type CodedField, type CodeSet } from './profiles';

/** The columns that the OpenStreetMap reader and `prepared` write, which hold the plan's own words. */
const DERIVED: Record<string, CodedField | undefined> = {
  osm_oneway: 'oneway',
  osm_class: 'class',
  osm_status: 'status',
  derived_class: 'class',
};

const meaningOf = (set: CodeSet, cell: string): string | null =>
  meaningIn(set.meanings, cell) ?? meaningIn(set.others, cell);

function rowsWhere(tally: ReadonlyMap<string, number>, test: (cell: string) => unknown): number {
  let rows = 0;
  for (const [cell, count] of tally) if (test(cell)) rows += count;
  return rows;
}

/** The sets that explain most of a column. Several may do so equally: both of FHWA's have a 2. */
const setsFor = perObject((layer: SourceLayer) =>
  perText((column: string): CodeSet[] => {
    const tally = tallyOf(layer, column);
    const filled = rowsWhere(tally, () => true);
    const scores = CODE_SETS.map((set) => {
      if (matches(set.headings, column)) return rowsWhere(tally, (cell) => meaningOf(set, cell));
      const telling = set.selfEvident ? rowsWhere(tally, (cell) => meaningIn(set.meanings, cell)) : 0;
      return telling > filled / 2 ? telling : 0;
    });
    const best = Math.max(...scores);
    return best > 0 ? CODE_SETS.filter((_, index) => scores[index] === best) : [];
  }),
);

const trustedCodes = perObject((layer: SourceLayer) =>
  (layoutOf(layer)?.codes ?? []).filter(
    ({ column, unless }) => !unless || !holds(layer, headingIn(layer, column) ?? '', unless),
  ),
);

/** OpenStreetMap's `highway` tag by itself, which Geofabrik calls `fclass`. */
function highwayMeaning(code: string): string | null {
  const tags = { highway: code.toLowerCase() };
  const status = roadStatusOf(tags);
  return status === 'open' ? (roadClassOf(tags) ?? null) : status;
}

/** What the layer's source, or a code set that identifies itself, says that a code means. */
export function publishedMeaning(layer: SourceLayer, field: CodedField, column: string, code: string): string | null {
  if (!code) return null;
  if (layoutOf(layer) && (DERIVED[column] === field || (layer.format === 'OpenStreetMap' && column === field))) {
    return code;
  }
  if (field === 'class' && layoutOf(layer)?.name === 'OpenStreetMap' && /^(highway|fclass)$/i.test(column)) {
    return highwayMeaning(code);
  }
  for (const codes of trustedCodes(layer)) {
    const applies = codes.field === field && headingIn(layer, codes.column) === column;
    const meaning = applies && meaningIn(codes.meanings, code);
    if (meaning) return meaning;
  }
  // Most columns are asked about in passing, and need not be counted.
  if (!CODE_SETS.some((set) => set.field === field && meaningOf(set, code))) return null;
  const sets = setsFor(layer)(column).filter((set) => set.field === field);
  const meanings = new Set(sets.map((set) => meaningOf(set, code)));
  return meanings.size === 1 ? [...meanings][0] : null;
}

/** The published sets that a column of unknown codes may be, the likeliest first. */
export function codeSets(field: CodedField): { name: string; meanings: Record<string, string> }[] {
  return CODE_SETS.filter((set) => set.offered && set.field === field).map(({ name, meanings }) => {
    const pairs = Object.entries(meanings).flatMap(([meaning, codes]) =>
      codes.split('|').map((code): [string, string] => [code.toUpperCase(), meaning]),
    );
    return { name, meanings: Object.fromEntries(pairs) };
  });
}
