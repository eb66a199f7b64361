import { choiceLabel } from '../../plan/choice-labels';
import type { Hydrant } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { answerFor, readCodes } from '../codes';
import { labelOf } from '../columns/profile';
import type { Conversion } from '../conversion';
import { quoted } from '../notes';
import type { Placer } from '../place/placer';
import { wordsOfName } from '../roles/names';
import { parseHydrantKind, parseHydrantStatus } from '../values/hydrants';
import { gallonsIn } from './gallons';
import { placeOf } from './points';

type Hydrants = Conversion<'hydrants'>;

const labelsOf = (field: string, choices: string[]): Record<string, string> =>
  Object.fromEntries(choices.map((choice) => [choice, choiceLabel(field, choice)]));

const STATUSES = labelsOf('status', ['in-service', 'out-of-service', 'retired', 'proposed']);
const KINDS = labelsOf('kind', ['hydrant', 'suction']);

/** Codes that are not understood are asked about together. */
function statusReader(row: Hydrants, column: string): (code: string) => string {
  const stated = (code: string): string | null => parseHydrantStatus(labelOf(row.layer, column, code) || code, column);
  const unknown = [...row.countsIn(column)].filter(([code]) => !answerFor(row, column, code) && !stated(code));
  const count = unknown.reduce((sum, [, some]) => sum + some, 0);
  const codes = unknown.map(([code]) => quoted(code));
  const isIdle =
    count > 0 &&
    row.ask({
      key: `other-${column}`,
      text: `Do the hydrants whose ${quoted(column)} is ${listed(codes, 4, 'or')} work?`,
      options: [
        { value: 'yes', label: 'Yes' },
        { value: 'no', label: 'No', effect: `${counted(count, 'hydrant')} would not count as water.` },
      ],
    }) === 'no';
  const other = isIdle ? 'out-of-service' : 'in-service';
  return readCodes(row, { field: 'status', column, labels: STATUSES }, (code) => stated(code) ?? other);
}

/** By the kind's column, else by the layer's name, as in `Dry Hydrants`. */
function kindReader(row: Hydrants): () => string {
  const [column] = row.columns('kind');
  const name = wordsOfName(row.layer);
  const usual = (/\band\b/.test(name) ? null : parseHydrantKind(name)) ?? 'hydrant';
  const taken = `taken to be ${usual === 'hydrant' ? 'hydrants on a main' : 'suction points'}`;
  if (!column) {
    row.notes.add('assumed', `No column gives their kind, so all were ${taken}.`);
    return () => usual;
  }
  const stated = (code: string): string | null => parseHydrantKind(labelOf(row.layer, column, code) || code);
  const read = readCodes(row, { field: 'kind', column, labels: KINDS }, (code) => stated(code) ?? usual);
  return () => {
    const [code] = row.cells('kind');
    if (code && !stated(code) && !answerFor(row, column, code))
      row.note('assumed', `Rows whose kind is not understood were ${taken}.`, code);
    return read(code);
  };
}

export function convertHydrants(row: Hydrants, placer: Placer): void {
  const readers = row.columns('status').map((column) => statusReader(row, column));
  const kindOf = kindReader(row);
  if (row.sample('status').length === 0)
    row.notes.add('assumed', 'No column gives their status, so all were taken to work.');
  row.each(() => {
    const place = placeOf(row, placer);
    if (!place) return;
    const hydrant = row.id('hydrant');
    const statuses = row.cells('status').map((code, i) => readers[i](code));
    const status = statuses.find((one) => one !== 'in-service') ?? 'in-service';
    if (status !== 'in-service')
      row.note(
        'warning',
        `Hydrants that are ${STATUSES[status].toLowerCase()} are kept, but do not count as water.`,
        hydrant,
      );
    row.keep({
      hydrant,
      kind: kindOf() as Hydrant['kind'],
      flow: gallonsIn(row, 'flow', 'Flows'),
      status: status as Hydrant['status'],
      ...place,
    });
  });
}
