/** Lines or polygons laid out as Esri's specification has them. Types above 10 get heights or measures of zero. */
export function shpBytes(type: number, shapes: (number[][][] | null)[]): { shp: Buffer; shx: Buffer } {
  const int = (value: number) => Buffer.from(Int32Array.of(value).buffer);
  const big = (value: number) => int(value).reverse();
  const header = (byteCount: number) =>
    Buffer.concat([big(9994), Buffer.alloc(20), big(byteCount / 2), int(1000), int(type), Buffer.alloc(64)]);
  const contents = shapes.map((parts) => {
    if (!parts) return int(0);
    const points = parts.flat();
    const starts = parts.map((_, index) => int(parts.slice(0, index).flat().length));
    const xy = Buffer.from(Float64Array.from(points.flat()).buffer);
    const extra = Buffer.alloc(type > 10 ? 16 + 8 * points.length : 0);
    return Buffer.concat([int(type), Buffer.alloc(32), int(parts.length), int(points.length), ...starts, xy, extra]);
  });
  let at = 100;
  const index = contents.flatMap(({ length }) => [big(((at += 8 + length) - 8 - length) / 2), big(length / 2)]);
  return {
    shp: Buffer.concat([
      header(at),
      ...contents.flatMap((content, n) => [big(n + 1), big(content.length / 2), content]),
    ]),
    shx: Buffer.concat([header(100 + 8 * shapes.length), ...index]),
  };
}

/** Each column is `NAME:TYPE`, and 40 bytes wide. */
export function dbfBytes(columns: string[], rows: string[][], encoding: BufferEncoding = 'utf8'): Buffer {
  const header = Buffer.alloc(33 + 32 * columns.length);
  header[0] = 3;
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + 40 * columns.length, 10);
  columns.forEach((column, index) => {
    const [name, type] = column.split(':');
    header.write(name, 32 + 32 * index);
    header.write(type, 43 + 32 * index);
    header[48 + 32 * index] = 40;
  });
  header[header.length - 1] = 0x0d;
  const body = Buffer.alloc(rows.length * (1 + 40 * columns.length), ' ');
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => body.write(cell, row * (1 + 40 * columns.length) + 1 + 40 * column, 40, encoding)),
  );
  return Buffer.concat([header, body]);
}
