import type { Geometry, Position } from 'geojson';
import { partsOf } from '../geometry';
import { wound } from './geojson';
import type { Cell, OutputTable } from './types';

/** Without a style, Google Earth fills polygons with solid white and hides the ground. */
const STYLE =
  '<Style id="plain"><LineStyle><color>ff2b2bc8</color><width>2</width></LineStyle>' +
  '<PolyStyle><color>262b2bc8</color></PolyStyle></Style>';

/** Each placemark is labelled by its first cell, and holds every cell as data. */
export function* kmlPieces({ name, columns, rows, credit }: OutputTable): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n';
  const description = credit ? `<description>${escaped(credit)}</description>` : '';
  yield `<Document><name>${escaped(name)}</name>${description}\n${STYLE}\n`;
  for (const { cells, geometry } of rows) {
    const data = columns.map(
      (column, at) => `<Data name="${escaped(column)}"><value>${escaped(cells[at])}</value></Data>`,
    );
    yield `<Placemark><name>${escaped(cells[0])}</name><styleUrl>#plain</styleUrl>`;
    yield `<ExtendedData>${data.join('')}</ExtendedData>${geometryXml(geometry ?? null)}</Placemark>\n`;
  }
  yield '</Document>\n</kml>\n';
}

/** XML cannot hold most control codes at all, so they become spaces. */
function escaped(cell: Cell): string {
  return String(cell ?? '')
    .replace(/[&<>"\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
}

function geometryXml(geometry: Geometry | null): string {
  const { point, line, area } = partsOf(geometry);
  const members = [
    ...point.map((position) => `<Point>${coordinatesXml([position])}</Point>`),
    ...line.map((positions) => `<LineString><tessellate>1</tessellate>${coordinatesXml(positions)}</LineString>`),
    ...area.map((rings) => `<Polygon>${wound(rings).map(ringXml).join('')}</Polygon>`),
  ];
  return members.length > 1 ? `<MultiGeometry>${members.join('')}</MultiGeometry>` : members.join('');
}

function ringXml(ring: Position[], index: number): string {
  const boundary = index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
  return `<${boundary}><LinearRing>${coordinatesXml(ring)}</LinearRing></${boundary}>`;
}

function coordinatesXml(positions: Position[]): string {
  return `<coordinates>${positions.map(([lon, lat]) => `${lon},${lat}`).join(' ')}</coordinates>`;
}
