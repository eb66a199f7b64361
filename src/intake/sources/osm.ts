import type { Position } from 'geojson';
import { partsOf } from '../../formats/geometry';
import { Notes } from '../../formats/notes';
import { fitsDegrees } from '../../formats/read/layer';
import { BARRIER_NOTE, cutAtBarriers, isFixedBarrier } from '../../formats/read/osm/barriers';
import { onewayOf, roadClassOf, roadNames, roadStatusOf } from '../../formats/read/osm/tags';
import type { SourceLayer, SourceRow } from '../../formats/source';
import { cutAtSharedVertices } from './cut';
import { indexOfHeading } from './layout';
import { tagReader } from './osm-tags';
import { twinsOf } from './twins';

const DERIVED = ['osm_name', 'osm_alias', 'osm_oneway', 'osm_class', 'osm_status', 'osm_from_level', 'osm_to_level'];

/** osmnx has an edge for each direction of a two-way street. */
function withoutReturnEdges(layer: SourceLayer): SourceLayer {
  if (['u', 'v'].some((heading) => indexOfHeading(layer, heading) < 0)) return layer;
  const oneway = layer.columns.indexOf('osm_oneway');
  const groups = twinsOf(layer.rows, (a, b) => a.cells[oneway] === 'B' && b.cells[oneway] === 'B');
  return { ...layer, rows: groups.map(([first]) => first) };
}

/** OpenStreetMap as another tool exported it, with what its tags mean added in the plan's own words. */
export function readTags(layer: SourceLayer): SourceLayer {
  const tagsOf = tagReader(layer);
  const notes = new Notes();
  const barriers = new Set<string>();
  for (const { cells, geometry } of layer.rows) {
    if (geometry?.type === 'Point' && isFixedBarrier(tagsOf(cells))) barriers.add(String(geometry.coordinates));
  }
  const isBarrier = (position: Position): boolean => barriers.size > 0 && barriers.has(String(position));
  const inDegrees = fitsDegrees(layer.rows);
  const rows: SourceRow[] = [];
  for (const { at, cells, geometry } of layer.rows) {
    const tags = tagsOf(cells);
    const [roadClass, parts] = [roadClassOf(tags), partsOf(geometry)];
    // Some tools write a way that closes on itself, such as a roundabout, as a polygon.
    const lines = [...parts.line, ...parts.area.map(([outline]) => outline)];
    if (!roadClass || lines.length === 0) {
      notes.add('skipped', 'Features that are no roads to drive were skipped.', at, roadClass ? '' : tags.highway);
      continue;
    }
    const [name = '', ...alias] = roadNames(tags);
    const [oneway, status] = [onewayOf(tags), roadStatusOf(tags)];
    if (!oneway) notes.add('assumed', `A road tagged oneway=${tags.oneway} was read as two-way.`, at);
    const stops = status === 'open' && roadClass !== 'path' ? isBarrier : (): boolean => false;
    for (const { line, isBarred } of lines.flatMap((whole) => cutAtBarriers(whole, stops, inDegrees))) {
      if (isBarred) notes.add('assumed', BARRIER_NOTE, at);
      const derived = [name, alias.join(';'), oneway ?? 'B', roadClass, isBarred ? 'closed' : status, '0', '0'];
      rows.push({ at, cells: [...cells, ...derived], geometry: { type: 'LineString', coordinates: line } });
    }
  }
  const columns = [...layer.columns, ...DERIVED];
  return cutAtSharedVertices(withoutReturnEdges({ ...layer, columns, rows, notes: [...layer.notes, ...notes.list()] }));
}
