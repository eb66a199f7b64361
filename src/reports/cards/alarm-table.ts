import type { Content } from 'pdfmake/interfaces';
import type { PrintedResponse } from '../../analysis/cards/printed';
import type { BoxResponse } from '../../analysis/dispatch/by-box';
import { ALARM_LABELS } from '../../analysis/dispatch/words';
import { DEFAULT_TYPE } from '../../county/cards/responses';
import { rosterOf } from '../../county/roster';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { paragraph, table } from '../pdf/blocks';
import { INK, PAGE_WIDTH } from '../pdf/page';

/** Further functions share one column. */
const MOST_COLUMNS = 6;
export const LEVEL_WIDTH = 62;
const CELL_PADDING = 8;

type Sent = BoxResponse['units'][number];

/** The day's units and the night's in one list. One that goes at only one of them says which. */
function dayAndNight({ day, night }: PrintedResponse): (Sent & { only: string })[] {
  const has = ({ units }: BoxResponse, sent: Sent): boolean =>
    units.some((one) => one.unit === sent.unit && one.alarm === sent.alarm && one.function === sent.function);
  return [
    ...day.units.map((sent) => ({ ...sent, only: has(night, sent) ? '' : 'day' })),
    ...night.units.filter((sent) => !has(day, sent)).map((sent) => ({ ...sent, only: 'night' })),
  ];
}

export function shortfallLine({ day, night }: PrintedResponse): Content[] {
  const [byDay, byNight] = [day, night].map(({ shortfalls }) =>
    listed(shortfalls.map((one) => `${one.missing} ${one.function}`)),
  );
  const short =
    byDay === byNight
      ? byDay
      : [byDay && `${byDay} by day`, byNight && `${byNight} at night`].filter(Boolean).join('; ');
  return short
    ? [{ text: `Short by ${short}: no more are free and have a route.`, bold: true, margin: [0, -4, 0, 8] }]
    : [];
}

/** A row for each alarm, with the units that it adds under their functions. */
export function alarmTable(plan: Plan, response: PrintedResponse): Content {
  const units = dayAndNight(response);
  const functions = [...new Set([...rosterOf(plan).functions, ...units.map((sent) => sent.function)])].filter((fn) =>
    units.some((sent) => sent.function === fn),
  );
  if (functions.length === 0) return paragraph('No unit is sent.');
  const own = functions.length > MOST_COLUMNS ? functions.slice(0, MOST_COLUMNS - 1) : functions;
  const columns = [...own, ...(own.length < functions.length ? ['Other'] : [])].map((label, i) => {
    const under = units.filter((sent) => own.indexOf(sent.function) === (i < own.length ? i : -1));
    return { label, under, letters: Math.max(...under.map(({ unit, only }) => unit.length + only.length + 3)) };
  });
  const letters = columns.reduce((sum, column) => sum + column.letters, 0);
  const room = PAGE_WIDTH - LEVEL_WIDTH - CELL_PADDING * (columns.length + 1);
  const line = ({ unit, miles, only }: (typeof units)[number]): Content => ({
    text: [
      unit,
      { text: ` ${miles?.toFixed(1) ?? 'no route'}`, color: INK.soft, fontSize: 7 },
      { text: only && ` ${only}`, bold: true, italics: true, fontSize: 7 },
    ],
  });
  return table(
    [
      { label: 'Alarm', width: LEVEL_WIDTH },
      ...columns.map((column) => ({ label: column.label, width: (room * column.letters) / letters })),
    ],
    response.alarms.map((alarm) => [
      { text: ALARM_LABELS[alarm], bold: true },
      ...columns.map(({ under }, i) =>
        i === 0 && !units.some((sent) => sent.alarm === alarm)
          ? { text: 'No further unit', italics: true, color: INK.soft }
          : { stack: under.filter((sent) => sent.alarm === alarm).map(line) },
      ),
    ]),
  );
}

/** "BUILDING-BARN, -SILO". */
export function typesTitle(types: readonly string[]): string {
  const family = (type = ''): string => type.slice(0, type.indexOf('-') + 1);
  const short = types.map((type, i) =>
    family(type) && family(type) === family(types[i - 1]) ? `–${type.slice(family(type).length)}` : type,
  );
  return short.map((type) => (type === DEFAULT_TYPE ? 'Default response' : type)).join(', ');
}
