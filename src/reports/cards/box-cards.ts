import type { Content } from 'pdfmake/interfaces';
import { groupBy } from '../../address/group';
import { cardNotes, chooseCard } from '../../analysis/cards/chiefs-cards';
import { printedResponses, type PrintedResponse } from '../../analysis/cards/printed';
import { planAssumptions } from '../../analysis/cards/run-cards';
import { idsIn } from '../../analysis/cards/setup/own-rows';
import { boxesOf, requireBox, type PlacedBox } from '../../analysis/county/boxes';
import { stationsOf } from '../../analysis/county/stations';
import type { BoxResponse } from '../../analysis/dispatch/by-box';
import { DEFAULT_TYPE, findSetup } from '../../analysis/dispatch/responses';
import { taskForcesFor } from '../../analysis/dispatch/task-forces';
import { ALARM_LABELS } from '../../analysis/dispatch/words';
import type { Database } from '../../db/database';
import { countsText } from '../../plan/form-words';
import { ALARMS } from '../../plan/schema';
import type { Alarm, Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { paragraph, signatureLines, table } from '../pdf/blocks';
import { INK } from '../pdf/page';
import { cardHeading } from './card-heading';

const SOURCES = { box: '', county: "the county's response", template: "Boxcard's starting point, not the county's" };
/** Further functions share one column. */
const MOST_COLUMNS = 6;
const LEVEL_WIDTH = 62;

function titled(title: string, remark: string, body: Content[]): Content {
  const text = [
    { text: title, bold: true, color: INK.accent },
    { text: remark && `   ${remark}`, style: 'small' },
  ];
  return { stack: [{ text, fontSize: 9.5, margin: [0, 3, 0, 2] }, ...body], fontSize: 8.5, unbreakable: true };
}

/** A row for each alarm, with the units that it adds under their functions. */
function alarmTable(sent: BoxResponse, alarms: readonly Alarm[]): Content[] {
  const functions = [...new Set(sent.units.map((unit) => unit.function))];
  const own = functions.length > MOST_COLUMNS ? functions.slice(0, MOST_COLUMNS - 1) : functions;
  const columns = [...own, ...(own.length < functions.length ? ['Other'] : [])];
  const cell = (alarm: Alarm, column: number): Content => ({
    stack: sent.units
      .filter((unit) => unit.alarm === alarm && own.indexOf(unit.function) === (column < own.length ? column : -1))
      .map(({ unit, miles }) => ({
        text: [unit, { text: `  ${miles?.toFixed(1) ?? 'no\u00a0route'}`, color: INK.soft, fontSize: 7 }],
      })),
  });
  const short = sent.shortfalls.map(({ function: fn, missing }) => `${missing} ${fn}`);
  const rows = alarms.map((alarm) => [
    { text: ALARM_LABELS[alarm], bold: true },
    ...columns.map((_, i) => cell(alarm, i)),
  ]);
  return [
    columns.length > 0
      ? table([{ label: 'Alarm', width: LEVEL_WIDTH }, ...columns.map((label) => ({ label }))], rows)
      : paragraph('No unit is sent.'),
    short.length > 0
      ? { text: `Short by ${listed(short)}: no more are free and have a route.`, bold: true, margin: [0, -4, 0, 6] }
      : '',
  ];
}

function responseBlocks({ types, from, alarms, day, night }: PrintedResponse): Content[] {
  const title = types.map((type) => (type === DEFAULT_TYPE ? 'Default response' : type)).join(', ');
  const remark = (period: string): string => [period, SOURCES[from]].filter(Boolean).join('; ');
  if (!night) return [titled(title, remark(''), alarmTable(day, alarms))];
  return [
    titled(`Day: ${title}`, remark('06:00 to 18:00'), alarmTable(day, alarms)),
    titled(`Night: ${title}`, remark('18:00 to 06:00'), alarmTable(night, alarms)),
  ];
}

function taskForceBlock(plan: Plan, box: PlacedBox): Content[] {
  const rows = taskForcesFor(plan, box)
    .filter(({ from }) => from === 'box')
    .map(({ name, run_card, counts, units, stations, brings }) => {
      const asked = Object.keys(counts).length > 0 ? [countsText(counts)] : [];
      const parts = [...asked, ...units, ...stations.map((id) => stationName(plan, id)), ...brings];
      return [name, parts.join(', '), chooseCard(plan, run_card, box).card?.name ?? 'Mileage order'];
    });
  const columns = [{ label: 'Name', width: 130 }, { label: 'Adds' }, { label: 'Run card', width: 110 }];
  return rows.length > 0 ? [titled('Task forces', '', [table(columns, rows)])] : [];
}

const stationName = (plan: Plan, id: string): string => stationsOf(plan).byId.get(id)?.name ?? id;

/** The transfers written on this card, then the home agency's own list. */
function transferBlock(plan: Plan, box: PlacedBox): Content[] {
  const own = plan.transfers
    .filter((row) => (row.box.length > 0 ? idsIn(boxesOf(plan), row.box).includes(box.id) : row.agency === box.agency))
    .sort(
      (a, b) =>
        Number(!a.box.length) - Number(!b.box.length) ||
        ALARMS.indexOf(a.alarm || '1') - ALARMS.indexOf(b.alarm || '1') ||
        a.rank - b.rank,
    );
  const rows = [
    ...groupBy(own, (row) => JSON.stringify([row.box.length > 0, row.alarm, row.station, row.function])).values(),
  ].map((choices) => {
    const [{ box: boxes, alarm, station, function: fn }] = choices;
    const when = alarm ? ALARM_LABELS[alarm] : boxes.length > 0 ? 'Any alarm' : "Agency's list";
    return [when, stationName(plan, station), fn, choices.map((row) => row.unit).join(', else ')];
  });
  const columns = [
    { label: 'When', width: LEVEL_WIDTH },
    { label: 'Cover', width: 170 },
    { label: 'Function', width: 60 },
    { label: 'Send' },
  ];
  return rows.length > 0 ? [titled('Transfers', '', [table(columns, rows)])] : [];
}

function footnote(plan: Plan, box: PlacedBox, responses: readonly PrintedResponse[]): Content {
  const named = responses.flatMap(({ types }) => findSetup(plan, box, types[0]).rows.map((row) => row.run_card));
  const choices = [...new Set(named)].map((name) => chooseCard(plan, name, box));
  const cards = [...new Set(choices.flatMap(({ card }) => card?.name ?? []))];
  const notes = [
    'Each alarm adds its units to those above it. Figures are road miles to the box.',
    cards.length > 0
      ? `Units are due by the chief's list on ${listed(cards)}, then by miles.`
      : 'Units are due by miles.',
    ...planAssumptions(plan),
    ...new Set(choices.flatMap(cardNotes)),
  ];
  return paragraph(notes.join(' '), 'small');
}

/** The cards of some boxes, each starting a page but the first. With `types`, they show only those incident types. */
export function boxCardsContent(
  db: Database,
  plan: Plan,
  ids: readonly string[],
  types: readonly string[] = [],
): Content[] {
  const boxes = ids.map((id) => requireBox(boxesOf(plan), id));
  const responses = printedResponses(db, plan, boxes, types);
  return boxes.map((box, i) => ({
    stack: [
      cardHeading(db, plan, box),
      ...responses[i].flatMap(responseBlocks),
      ...taskForceBlock(plan, box),
      ...transferBlock(plan, box),
      {
        stack: [
          footnote(plan, box, responses[i]),
          signatureLines([`Fire chief's signature, for box ${box.id}`, 'Date']),
        ],
        unbreakable: true,
      },
    ],
    ...(i > 0 && { pageBreak: 'before' }),
  }));
}
