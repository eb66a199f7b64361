import type { Note, SourceLayer } from '../../formats/source';

export function withNote(layer: SourceLayer, kind: Note['kind'], message: string, rows: number[] = []): SourceLayer {
  return { ...layer, notes: [...layer.notes, { kind, message, rows: [...new Set(rows)].sort((a, b) => a - b) }] };
}

/** A layer that already has the column stays as it is. */
export function withColumn(layer: SourceLayer, column: string, cellOf: (cells: string[]) => string): SourceLayer {
  if (layer.columns.includes(column)) return layer;
  const rows = layer.rows.map((row) => ({ ...row, cells: [...row.cells, cellOf(row.cells)] }));
  return { ...layer, columns: [...layer.columns, column], rows };
}
