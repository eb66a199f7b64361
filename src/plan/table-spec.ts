export interface ColumnSpec<Name extends string = string> {
  name: Name;
  label: string;
  /** A list is written with `;` between its items. */
  type: 'text' | 'integer' | 'number' | 'list';
  /** A row cannot do without it. */
  required?: true;
  /** The only values allowed. The first is the default. */
  choices?: readonly string[];
}

export interface TableSpec<Name extends string = string> {
  label: string;
  /** What one row is called, and several. */
  noun: [one: string, many: string];
  columns: readonly ColumnSpec<Name>[];
  /** The row's geometry keys. Points are the `lon` and `lat` columns. */
  shapes?: readonly ('line' | 'area')[];
  /** It also has a count column for each function. */
  counts?: true;
}

const column =
  (type: ColumnSpec['type']) =>
  <Name extends string>(name: Name, label: string): ColumnSpec<Name> => ({ name, label, type });
export const text = column('text');
export const integer = column('integer');
export const number = column('number');
export const list = column('list');
export const required = <Name extends string>(spec: ColumnSpec<Name>): ColumnSpec<Name> => ({
  ...spec,
  required: true,
});
export const choice = <Name extends string>(
  name: Name,
  label: string,
  choices: readonly string[],
): ColumnSpec<Name> => ({
  ...text(name, label),
  choices,
});
export const POINT = [number('lon', 'Longitude'), number('lat', 'Latitude')];
