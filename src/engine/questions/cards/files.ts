import { cadTable, type CadQuestion, type CadTable } from '../../../analysis/cards/cad-table';
import { selectBoxes, type BoxSelection } from '../../../analysis/cards/run-cards';
import { COUNTY } from '../../../county/cards/responses';
import { InputError } from '../../../plan/errors';
import { binderPdf } from '../../../reports/cards/binder';
import { formsWorkbook } from '../../../reports/cards/forms';
import type { Workbench } from '../../workbench';

export async function pdf(
  { plan, database }: Workbench,
  selection: BoxSelection,
  types: string[] = [],
): Promise<{ bytes: Uint8Array; boxes: number }> {
  const ids = selectBoxes(plan, selection).map(({ id }) => id);
  if (ids.length === 0) throw new InputError('The plan has no boxes to print. Load boxes or stations first.');
  return { bytes: await binderPdf(await database(), plan, ids, types), boxes: ids.length };
}

/** The box `*` is the county's own setup. With no selection, every form in the plan. */
export function forms({ plan }: Workbench, { box, agency }: BoxSelection): Uint8Array {
  if (box === undefined && agency === undefined) return formsWorkbook(plan);
  const names = box === undefined ? undefined : [box].flat();
  const boxes = selectBoxes(plan, { box: names?.filter((name) => name !== COUNTY), agency });
  return formsWorkbook(plan, [...(names?.includes(COUNTY) ? [COUNTY] : []), ...boxes.map(({ id }) => id)]);
}

export async function cadCards({ plan, database }: Workbench, question: CadQuestion): Promise<CadTable> {
  return cadTable(await database(), plan, question);
}

export async function cadCardsFile(
  bench: Workbench,
  question: CadQuestion,
  format: 'csv' | 'xlsx',
): Promise<{ bytes: Uint8Array; rows: number; notes: string[] }> {
  const [{ columns, rows, notes }, { writeTable }] = await Promise.all([
    cadCards(bench, question),
    import('../../../formats/write/write-table'),
  ]);
  const { bytes } = await writeTable({ name: 'Run cards', columns, rows: rows.map((cells) => ({ cells })) }, format);
  return { bytes, rows: rows.length, notes };
}
