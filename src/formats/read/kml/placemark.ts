import type { Position } from 'geojson';
import { geometryOf, type Parts } from '../../geometry';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: XmlElement[];
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

function descendants(element: XmlElement, ...names: string[]): XmlElement[] {
  return element.children.flatMap((child) => (names.includes(child.name) ? [child] : descendants(child, ...names)));
}

const childText = (element: XmlElement, name: string): string =>
  element.children.find((child) => child.name === name)?.text.trim() ?? '';

export function placemarkProperties(placemark: XmlElement): Map<string, string> {
  const data = descendants(placemark, 'Data', 'SimpleData').map((item): [string, string] => [
    item.attributes.name ?? '',
    item.name === 'Data' ? childText(item, 'value') : item.text,
  ]);
  const description = childText(placemark, 'description');
  const table = data.length > 0 ? [] : describedTable(description);
  const properties = new Map([...data, ...table]);
  const labelIsData = data[0]?.[1].trim() === childText(placemark, 'name');
  const own = {
    name: childText(placemark, 'name'),
    address: childText(placemark, 'address'),
    description: table.length > 0 ? '' : description,
  };
  for (const [column, text] of Object.entries(own)) {
    // A label that only repeats the first column adds nothing.
    if (text && text !== properties.get(column) && !(column === 'name' && labelIsData))
      properties.set(properties.has(column) ? `placemark ${column}` : column, text);
  }
  return properties;
}

/** ArcGIS keeps a feature's columns only as an HTML table in its description, a name and a value to a row. */
function describedTable(html: string): [string, string][] {
  const rows = html.split(/<tr\b/i).flatMap((row): [string, string][] => {
    const cells = row
      .split(/<t[dh]\b[^<>]*>/i)
      .slice(1)
      .map(plainText);
    return cells.length === 2 && cells[0] ? [[cells[0], cells[1] === '<Null>' ? '' : cells[1]]] : [];
  });
  // The names are the columns' aliases, which a county may have given twice.
  const times = new Map<string, number>();
  return rows.map(([name, value]) => {
    const time = (times.get(name) ?? 0) + 1;
    times.set(name, time);
    return [time > 1 ? `${name} (${time})` : name, value];
  });
}

function plainText(html: string): string {
  return html
    .replace(/<[^<>]*>/g, '')
    .replace(
      /&(amp|lt|gt|quot|apos|nbsp|#\d{1,5});/g,
      (_, name: string) => ENTITIES[name] ?? String.fromCodePoint(Number(name.slice(1))),
    )
    .trim();
}

/** For `cleanGeometry` to judge. */
export function placemarkGeometry(placemark: XmlElement): object | null {
  const parts: Parts = { point: [], line: [], area: [] };
  for (const element of descendants(placemark, 'Point', 'LineString', 'LinearRing', 'Polygon', 'Track')) {
    if (element.name === 'Point') parts.point.push(...positionsIn(element).slice(0, 1));
    else if (element.name === 'Track')
      parts.line.push(descendants(element, 'coord').map(({ text }) => text.trim().split(/\s+/).map(Number)));
    else if (element.name !== 'Polygon') parts.line.push(positionsIn(element));
    else {
      const boundaries = ['outerBoundaryIs', 'innerBoundaryIs'].flatMap((name) => descendants(element, name));
      parts.area.push(boundaries.flatMap((boundary) => descendants(boundary, 'LinearRing').map(positionsIn)));
    }
  }
  return geometryOf(parts);
}

/** Files written by hand have spaces beside their commas. */
function positionsIn(element: XmlElement): Position[] {
  const tuples = childText(element, 'coordinates').replace(/\s+/g, ' ').replace(/ ?, ?/g, ',');
  return tuples ? tuples.split(' ').map((tuple) => tuple.split(',').map((value) => (value ? Number(value) : NaN))) : [];
}
