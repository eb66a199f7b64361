const TYPES = ['Point', 'MultiPoint', 'LineString', 'MultiLineString', 'Polygon', 'MultiPolygon', 'GeometryCollection'];

export const WKT_START = new RegExp(`^(?:SRID=(\\d+);\\s*)?(${TYPES.join('|')})\\s*(?:ZM|Z|M)?\\s*(?=\\(|EMPTY)`, 'i');

/** Well-known text in the form of GeoJSON, for `cleanGeometry` to judge. What cannot be parsed has no coordinates. */
export function parseWkt(text: string, depth = 0): object | null {
  const start = WKT_START.exec(text);
  if (!start || depth > 8) return {};
  const type = TYPES.find((name) => name.toLowerCase() === start[2].toLowerCase());
  const body = text.slice(start[0].length).trim();
  if (/^EMPTY$/i.test(body)) return null;
  if (type === 'GeometryCollection') {
    return { type, geometries: members(body.slice(1, -1)).map((member) => parseWkt(member.trim(), depth + 1)) };
  }
  const nested = nestedPositions(body);
  if (type === 'Point') return { type, coordinates: nested?.length === 1 ? nested[0] : null };
  // A multipoint may or may not have brackets around each point.
  const unwrap = (point: unknown): unknown => (Array.isArray(point) && point.length === 1 ? point[0] : point);
  return { type, coordinates: type === 'MultiPoint' ? nested?.map(unwrap) : nested };
}

function nestedPositions(body: string): unknown[] | null {
  const open: unknown[][] = [[]];
  for (const [token] of body.matchAll(/[()]|[^(),\s][^(),]*/g)) {
    if (token === '(') {
      const list: unknown[] = [];
      open[open.length - 1].push(list);
      open.push(list);
    } else if (token !== ')') open[open.length - 1].push(token.trim().split(/\s+/).map(Number));
    else if (open.length > 1) open.pop();
    else return null;
  }
  return open.length === 1 && open[0].length === 1 ? (open[0][0] as unknown[]) : null;
}

/** Splits at the commas that lie outside all brackets. */
function members(text: string): string[] {
  const found: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') depth++;
    if (text[at] === ')') depth--;
    if (text[at] !== ',' || depth > 0) continue;
    found.push(text.slice(start, at));
    start = at + 1;
  }
  return [...found, text.slice(start)];
}
