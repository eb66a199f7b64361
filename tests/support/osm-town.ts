import { osmXml } from '../formats/read/osm-bytes';
import { at } from './grid-town';

/** An OpenStreetMap file: streets a tenth of a mile apart, off one avenue that has a fire station. */
export function osmTown(streets: string[]): string {
  const nodes = streets.flatMap((_, i) => [0, 1].map((x) => ({ id: 2 * i + x + 1, at: at(x, i / 10) })));
  const road = (id: number, name: string, nodes: number[]) => ({ id, nodes, tags: { highway: 'primary', name } });
  return osmXml([
    ...nodes,
    { id: 999, at: at(0, 0), tags: { amenity: 'fire_station', ref: '1' } },
    ...streets.map((name, i) => road(i + 1, name, [2 * i + 1, 2 * i + 2])),
    road(
      999,
      'West Ave',
      streets.map((_, i) => 2 * i + 1),
    ),
  ]);
}
