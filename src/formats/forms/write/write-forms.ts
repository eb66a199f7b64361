import { FORM_FUNCTIONS } from '../../../plan/schema';
import { SETUP_FUNCTIONS } from '../../../plan/form-words';
import { functionsCounted } from '../../plan-file/cells';
import { CARD_ROWS, EXTRA, fitsOnForm, LABELS, listCell, placeCell, placeIn } from '../layout';
import type { BoxForm, CardForm, CardPlace, ForceRow, Forms } from '../types';
import { countOf, headingRows, tabName } from './heading';
import { setupSheet, type FormType, type SetupToWrite } from './setup-sheet';
import { styled, styledWorkbook, type StyledCell, type StyledSheet } from './styled-workbook';

const SPARE_FORCE_ROWS = 4;

const headingRow = (labels: readonly string[]): StyledCell[] => labels.map((label) => styled('heading', label));

const isOnCard = (place: CardPlace): boolean =>
  place.rank <= CARD_ROWS && placeIn(placeCell(place)).unit === place.unit;

function cardSheet({ agency, name, places }: CardForm): StyledSheet {
  const functions = [...new Set([...FORM_FUNCTIONS, ...places.map((place) => place.function)]), ''];
  const cellAt = (fn: string, rank: number): StyledCell => {
    const place = places.find((one) => one.function === fn && one.rank === rank);
    return styled('name', place && isOnCard(place) ? placeCell(place) : '');
  };
  const more = places.every(isOnCard) ? '' : ` This card goes on in the ${EXTRA.sheet} sheet.`;
  return {
    name: `Run Card ${name}`,
    widths: [5, ...functions.map(() => 15)],
    rows: [
      [styled('title', 'Run Card')],
      [
        styled('label', `${LABELS.agency}:`, 2),
        styled('blank', agency, 2),
        styled('label', `${LABELS.card}:`),
        styled('blank', name, 3),
      ],
      [styled('remark', `List units in the order that they are due. All others follow by road miles.${more}`)],
      headingRow(['#', ...functions]),
      ...Array.from({ length: CARD_ROWS }, (_, i) => [
        styled('night', i + 1),
        ...functions.map((fn) => cellAt(fn, i + 1)),
      ]),
    ],
  };
}

const hasMore = ({ units, stations, brings, counts }: ForceRow): boolean =>
  units.length + stations.length + brings.length > 0 || !Object.keys(counts).every(fitsOnForm);

function taskForceSheet(form: BoxForm<ForceRow>): StyledSheet {
  const functions = [...new Set([...SETUP_FUNCTIONS, ...functionsCounted(form.rows).filter(fitsOnForm)]), '', ''];
  return {
    name: tabName('Task Force', form),
    widths: [32, 22, ...functions.map(() => 10), 44],
    rows: [
      [styled('title', 'Task Force/Strike Team Setup')],
      ...headingRows(form, 6),
      [styled('remark', 'These units are added to those already on the incident.')],
      [...headingRow([LABELS.taskForce, LABELS.card, ...functions]), styled('remark', LABELS.notes)],
      ...[...form.rows, ...Array<undefined>(SPARE_FORCE_ROWS).fill(undefined)].map((row) => [
        styled('name', row?.name),
        styled('name', row?.run_card),
        ...functions.map((fn) => styled('count', countOf(row?.counts, fn))),
        styled('remark', row && hasMore(row) ? `See the ${EXTRA.sheet} sheet for the rest of it.` : ''),
      ]),
    ],
  };
}

function section(title: string, labels: readonly string[], rows: (string | number)[][]): StyledCell[][] {
  const cells = rows.map((row) => row.map((value) => styled(typeof value === 'number' ? 'count' : 'name', value)));
  return [[], [styled('section', title)], headingRow(labels), ...cells];
}

function extraSheet({ setups, cards, taskForces }: Forms, order: string[]): StyledSheet {
  const counted = [...new Set([...SETUP_FUNCTIONS, ...order])];
  const odd = order.filter((fn) => !fitsOnForm(fn));
  const responses = setups.flatMap(({ boxes, rows }) =>
    rows.map(({ incident_type, alarm, period, run_card, counts }) => [
      ...[listCell(boxes), incident_type, alarm, period, run_card],
      ...counted.map((fn) => countOf(counts, fn)),
    ]),
  );
  const forces = taskForces.flatMap(({ boxes, rows }) =>
    rows
      .filter(hasMore)
      .map(({ name, units, stations, brings, counts }) => [
        ...[listCell(boxes), name, listCell(units), listCell(stations), listCell(brings)],
        ...odd.map((fn) => countOf(counts, fn)),
      ]),
  );
  const places = cards.flatMap(({ agency, name, places }) =>
    places
      .filter((place) => !isOnCard(place))
      .map((place) => [agency, name, place.function, place.rank, place.unit, place.station]),
  );
  return {
    name: EXTRA.sheet,
    widths: [26, 40, 16, 16, 20, ...counted.map(() => 13)],
    rows: [
      [styled('title', EXTRA.title)],
      [
        styled(
          'remark',
          'What the forms have no place for. Keep this sheet with them: it is read when they are loaded.',
        ),
      ],
      [styled('label', `${EXTRA.order}:`), ...order.map((fn) => styled('plain', fn))],
      ...section('Working fire (W), fifth alarm and other responses', [...EXTRA.responses, ...counted], responses),
      ...section('Task forces with fixed lists', [...EXTRA.taskForces, ...odd], forces),
      ...section(`Run cards past place ${CARD_ROWS}`, EXTRA.cards, places),
    ],
  };
}

/** The county's three forms as one workbook, with an extra sheet for whatever they cannot hold. */
export function writeForms(forms: Forms & { setups: SetupToWrite[] }, printed: readonly FormType[]): Uint8Array {
  const setups = forms.setups.map((form) => ({ form, ...setupSheet(form, printed) }));
  const order = functionsCounted([...forms.setups, ...forms.taskForces].flatMap(({ rows }) => [...rows]));
  return styledWorkbook([
    ...setups.map(({ sheet }) => sheet),
    ...forms.cards.map(cardSheet),
    ...forms.taskForces.map(taskForceSheet),
    extraSheet({ ...forms, setups: setups.map(({ form, left }) => ({ ...form, rows: left })) }, order),
  ]);
}
