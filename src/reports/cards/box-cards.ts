import type { Column, Content } from 'pdfmake/interfaces';
import { measureNotes } from '../../analysis/cards/measure-notes';
import { printedFirstDues, printedResponses, type PrintedResponse } from '../../analysis/cards/printed';
import { sourceName } from '../../analysis/dispatch/notes';
import { taskForcesFor } from '../../analysis/dispatch/task-forces';
import { ALARM_LABELS, ASSUMES_HYDRANTS, tankersAddedText } from '../../analysis/dispatch/words';
import { planAssumptions } from '../../county/assumptions';
import { boxesOf, requireBox, type PlacedBox } from '../../county/boxes';
import { cardNotes, chooseCard } from '../../county/cards/chiefs-cards';
import { idsIn } from '../../county/cards/own-rows';
import { assumesHydrants, findSetup, tankersAddedFor } from '../../county/cards/responses';
import { milesMeaning } from '../../county/measure-words';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import { countsText } from '../../plan/form-words';
import { groupBy } from '../../plan/group';
import { ALARMS } from '../../plan/schema';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { paragraph, signatureLines, table } from '../pdf/blocks';
import { INK } from '../pdf/page';
import { alarmTable, LEVEL_WIDTH, shortfallLine, typesTitle } from './alarm-table';
import { cardHeading } from './card-heading';

const SOURCES = { box: '', county: "the county's response", template: "Boxcard's starting point, not the county's" };

/** The box is named on every block, since a card may run to a second page. */
function titled(box: PlacedBox, title: string, remark: string, body: Content[]): Content {
  const text = [
    { text: title, bold: true, color: INK.accent },
    { text: remark && `   ${remark}`, style: 'small' },
  ];
  const columns: Column[] = [
    { text, fontSize: 9 },
    { text: `Box ${box.id}`, style: 'small', width: 'auto', noWrap: true },
  ];
  return { stack: [{ columns, columnGap: 8, marginBottom: 2 }, ...body], fontSize: 8.5, unbreakable: true };
}

function responseBlock(plan: Plan, box: PlacedBox, response: PrintedResponse): Content {
  return titled(box, typesTitle(response.types), SOURCES[response.from], [
    alarmTable(plan, response),
    ...shortfallLine(response),
  ]);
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
  return rows.length > 0 ? [titled(box, 'Task forces', '', [table(columns, rows)])] : [];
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
  return rows.length > 0 ? [titled(box, 'Transfers', '', [table(columns, rows)])] : [];
}

function footnote(plan: Plan, box: PlacedBox, responses: readonly PrintedResponse[]): Content {
  const setups = responses.map(({ types: [type] }) => ({ type, setup: findSetup(plan, box, type) }));
  const named = setups.flatMap(({ setup }) => setup.rows.map((row) => row.run_card));
  const choices = [...new Set(named)].map((name) => chooseCard(plan, name, box));
  const cards = [...new Set(choices.flatMap(({ card }) => card?.name ?? []))];
  const notes = [
    `Each alarm adds its units to those above it. Figures are ${milesMeaning(box.measure?.demand?.basis)}. A unit marked day goes only from 06:00 to 18:00, and one marked night only at other hours.`,
    cards.length > 0
      ? `Units are due by the chief's list on ${listed(cards)}, then by miles.`
      : 'Units are due by miles.',
    ...setups.flatMap(({ type, setup: { firstAlarmFrom } }) =>
      firstAlarmFrom ? `The first alarm for ${type} comes from ${sourceName(firstAlarmFrom)}.` : [],
    ),
    ...(setups.some(({ type, setup }) => assumesHydrants(plan, setup, type)) ? [ASSUMES_HYDRANTS] : []),
    ...new Set(setups.map(({ setup }) => tankersAddedText(tankersAddedFor(setup))).filter(Boolean)),
    ...planAssumptions(plan),
    ...measureNotes(plan, [box]),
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
  const firstDues = printedFirstDues(plan, responses);
  return boxes.map((box, i) => ({
    stack: [
      cardHeading(db, plan, box, firstDues[i]),
      ...responses[i].map((response) => responseBlock(plan, box, response)),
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
