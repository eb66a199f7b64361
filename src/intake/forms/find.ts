import { openingText } from '../../formats/read/encoding';
import type { ReadResult } from '../../formats/read/read-files';
import { readSheets, type Sheet } from '../../formats/read/spreadsheet';
import { isZip, unzip } from '../../formats/read/zip';
import type { InputFile } from '../../formats/source';
import { isInputError } from '../../plan/errors';
import { readForms, type ReadForms } from './read/read-forms';

/** A chief's workbook on its way into a plan. */
export interface FormsFile extends ReadForms {
  file: string;
}

export interface FoundForms {
  forms: FormsFile[];
  failures: ReadResult['failures'];
}

/** A workbook with a longer sheet is a table, and is not worth reading twice. */
const MOST_FORM_ROWS = 20_000;
const NO_FORMS =
  'It holds no Box Setup, Run Card or Task Force form. Each has “Run Card ID” among its headings. Load a plain table as responses, run cards or task forces.';

/** The file at a path that may run through zips. */
function fileAt(files: readonly InputFile[], path: string): InputFile | undefined {
  const named = files.map(({ name, bytes }) => ({ name: name.replaceAll('\\', '/'), bytes }));
  const zip = named.find(({ name, bytes }) => path.startsWith(`${name}/`) && isZip(bytes));
  return named.find(({ name }) => name === path) ?? (zip && fileAt(unzip(zip), path));
}

function add(found: FoundForms, file: string, sheets: Sheet[], isNamed: boolean): void {
  try {
    const forms = readForms(sheets, isNamed);
    if (forms) found.forms.push({ ...forms, file });
    else if (isNamed) found.failures.push({ file, message: NO_FORMS });
  } catch (error) {
    if (!isInputError(error)) throw error;
    found.failures.push({ file, message: error.message });
  }
}

/**
 * The forms among files that were just read as tables, which forms are not. With `isNamed` the user has said that all
 * the files are forms.
 */
export async function findForms(
  files: readonly InputFile[],
  { layers }: ReadResult,
  isNamed = false,
): Promise<FoundForms> {
  const found: FoundForms = { forms: [], failures: [] };
  for (const path of new Set(layers.map((layer) => layer.file))) {
    const own = layers.filter((layer) => layer.file === path);
    const isWorkbook = own[0].format === 'Spreadsheet';
    const isPlain = own.every(({ shape, rows }) => !shape && rows.length <= MOST_FORM_ROWS);
    // A form that was saved as CSV is looked for only outside zips, to spare unzipping a county's layers again.
    const file = isPlain && (isWorkbook || isNamed ? fileAt(files, path) : files.find(({ name }) => name === path));
    if (file && (isWorkbook || /run\s*card\s*id/i.test(openingText(file.bytes))))
      add(found, path, await readSheets(file), isNamed);
    else if (isNamed) found.failures.push({ file: path, message: NO_FORMS });
  }
  return found;
}
