import type { Conversion } from './conversion';

/** Reports and merged cells give a value once for the rows under it. Call the result once for every row. */
export function fillingDown(row: Conversion, field: string, label: string): () => string {
  let above = '';
  return () => {
    const own = row.id(field);
    if (!own && above) row.note('assumed', `A blank ${label} was taken to be the one above.`);
    return (above = own || above);
  };
}
