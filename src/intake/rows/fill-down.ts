import type { Conversion } from '../conversion';

/**
 * Reports and merged cells give a value once for the rows under it. Where a table repeats its values from row to row,
 * a blank is only a blank. Call the result once for every row.
 */
export function fillingDown(row: Conversion, field: string, label: string): () => string {
  let [above, repeats] = ['', false];
  row.each(() => {
    repeats ||= above !== '' && row.id(field) === above;
    above = row.id(field);
  });
  above = '';
  return () => {
    const own = row.id(field);
    if (own || repeats) return (above = own);
    if (above) row.note('assumed', `A blank ${label} was taken to be the one above.`);
    return above;
  };
}
