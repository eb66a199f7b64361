import { stage } from '../../cache/stage';
import { groupBy } from '../../plan/group';
import { compareIds, looseKey } from '../../plan/ids';
import { policyOf, typeOf, type Policy } from '../../plan/policy';
import { ALARMS, newRow } from '../../plan/schema';
import { figureOf } from '../../plan/standards/figures';
import type { Alarm, Counts, Period, Plan, ResponseRow } from '../../plan/types';
import { boxesNamed, boxesOf, type Boxes, type PlacedBox } from '../boxes';
import { haulingShare } from '../water/hauling-boxes';

export const DEFAULT_TYPE = 'DEFAULT';
export const COUNTY = '*';

/** The rows that decide an incident, and where they were found. */
export interface Setup {
  from: 'box' | 'county' | 'template';
  /** The type has no rows of its own there. */
  isDefault: boolean;
  /** With the first alarm of `firstAlarmFrom`, where there is one. */
  rows: ResponseRow[];
  /** The rows as they stand in the plan. */
  written: ResponseRow[];
  /** Where the first alarm comes from, when the written rows have none by day. */
  firstAlarmFrom?: Setup;
  /** Set when the template has added tankers: the share of the box that has no hydrant. */
  tankersFor?: number;
}

const rowsByBox = stage((responses: Plan['responses'], boxes: Boxes) => {
  const byBox = new Map<string, ResponseRow[]>();
  for (const row of responses) {
    const ids = row.box.flatMap((name) => (name === COUNTY ? name : boxesNamed(boxes, name).map((box) => box.id)));
    for (const id of new Set(ids)) if (!byBox.get(id)?.push(row)) byBox.set(id, [row]);
  }
  return byBox;
});

type Rival = Pick<ResponseRow, 'box' | 'run_card' | 'counts'>;

const unitsAsked = ({ counts }: Rival): number => Object.values(counts).reduce((sum, count) => sum + count, 0);
export const contentKey = ({ run_card, counts }: Rival): string =>
  JSON.stringify([looseKey(run_card), Object.entries(counts).sort()]);

/** Of rows that set up the same thing, the one for the fewest boxes holds, then the one that sends the most. */
export function prevailing<Row extends Rival>(rivals: readonly Row[]): Row {
  return rivals.reduce((a, b) =>
    (a.box.length - b.box.length || unitsAsked(b) - unitsAsked(a) || compareIds(contentKey(a), contentKey(b))) <= 0
      ? a
      : b,
  );
}

/** One box's rows, sorted into those that set up the same type, alarm and period. */
export function rivalRows(rows: readonly ResponseRow[]): ResponseRow[][] {
  return [...groupBy(rows, (row) => `${row.alarm} ${row.period} ${looseKey(row.incident_type)}`).values()];
}

export const inEffect = (rows: readonly ResponseRow[]): ResponseRow[] => rivalRows(rows).map(prevailing);

const templateRows = stage(({ template, incidentTypes }: Policy): ResponseRow[] =>
  [...incidentTypes, { type: DEFAULT_TYPE, response: template[0].name }].flatMap(({ type, response }) => {
    const { levels = [] } = template.find(({ name }) => name === response) ?? {};
    return levels.map(({ alarm, counts }) =>
      newRow('responses', { box: [COUNTY], incident_type: type, alarm, counts }),
    );
  }),
);

const typesOfRows = new WeakMap<ResponseRow[], Map<string, ResponseRow[]>>();

function rowsOfType(rows: ResponseRow[], type: string): ResponseRow[] {
  const byType = typesOfRows.get(rows) ?? groupBy(inEffect(rows), (row) => looseKey(row.incident_type));
  typesOfRows.set(rows, byType);
  return byType.get(looseKey(type)) ?? [];
}

/** Every row that can apply to a box, nearest source first. */
export function setupsFor(plan: Plan, box: PlacedBox | null): [Setup['from'], ResponseRow[]][] {
  const byBox = rowsByBox(plan.responses, boxesOf(plan));
  return [
    ['box', (box && byBox.get(box.id)) ?? []],
    ['county', byBox.get(COUNTY) ?? []],
    ['template', templateRows(policyOf(plan))],
  ];
}

/** A row with every count blank sets nothing up. */
export const isFirstAlarm = ({ alarm, period, counts }: ResponseRow): boolean =>
  alarm === '1' && period === 'day' && Object.keys(counts).length > 0;

/** In a box that hauls its water, each alarm of the template's structure fires brings so many more tankers. */
function withTankers(plan: Plan, box: PlacedBox | null, type: string, setup: Setup): Setup {
  const each = figureOf(plan.settings, 'hauled.tankers');
  const tankersFor = each > 0 && typeOf(policyOf(plan), type).structureFire ? haulingShare(plan, box) : 0;
  const wanted = ({ alarm }: ResponseRow): number => each * (ALARMS.indexOf(alarm) + 1);
  if (!tankersFor || setup.rows.every((row) => row.counts.Tanker >= wanted(row))) return setup;
  const rows = setup.rows.map((row) => ({
    ...row,
    counts: { ...row.counts, Tanker: Math.max(row.counts.Tanker ?? 0, wanted(row)) },
  }));
  return { ...setup, rows, written: rows, tankersFor };
}

/** Those that exist of: the box's rows for the type, its default, the county's two, and the template's two. */
function* setupsInOrder(plan: Plan, box: PlacedBox | null, type: string): Generator<Setup> {
  for (const [from, all] of setupsFor(plan, box)) {
    for (const name of [type, DEFAULT_TYPE]) {
      const rows = rowsOfType(all, name);
      if (rows.length === 0) continue;
      const setup = { from, isDefault: name === DEFAULT_TYPE, rows, written: rows };
      yield from === 'template' && plan.hydrants.length > 0 ? withTankers(plan, box, type, setup) : setup;
    }
  }
}

/** A first-alarm line that names only a card keeps that card. */
function withFirstAlarm(setup: Setup, firstAlarmFrom: Setup): Setup {
  const blank = setup.rows.find(({ alarm, period }) => alarm === '1' && period === 'day');
  const { incident_type } = setup.rows[0];
  const borrowed = firstAlarmFrom.rows
    .filter(({ alarm, period }) => alarm === '1' && (period === 'day' || !setup.rows.some(isFirstNight)))
    .map((row) => ({ ...row, incident_type, run_card: blank?.run_card || row.run_card }));
  return { ...setup, rows: [...borrowed, ...setup.rows.filter((row) => row !== blank)], firstAlarmFrom };
}

const isFirstNight = ({ alarm, period }: ResponseRow): boolean => alarm === '1' && period === 'night';

/** Every level comes from the first setup that exists. If that has no first alarm, the next that has one gives it. */
export function findSetup(plan: Plan, box: PlacedBox | null, type: string): Setup {
  let first: Setup | undefined;
  for (const setup of setupsInOrder(plan, box, type)) {
    if (setup.rows.some(isFirstAlarm)) return first ? withFirstAlarm(first, setup) : setup;
    first ??= setup;
  }
  return first ?? { from: 'template', isDefault: true, rows: [], written: [] };
}

export const sourceOfLevel = (setup: Setup, alarm: Alarm): Setup => (alarm === '1' && setup.firstAlarmFrom) || setup;

/** The share of the box that has no hydrant, when the template has added tankers to the first alarm for it. Else 0. */
export const tankersAddedFor = (setup: Setup): number => sourceOfLevel(setup, '1').tankersFor ?? 0;

/** A structure fire's first alarm comes from the template, and has no tanker, and no hydrants are loaded to say whether it needs one. */
export function assumesHydrants(plan: Plan, setup: Setup, type: string): boolean {
  const isTemplate = sourceOfLevel(setup, '1').from === 'template' && plan.hydrants.length === 0;
  return (
    isTemplate && Boolean(typeOf(policyOf(plan), type).structureFire) && !levelOf(setup, '1', 'day')?.counts.Tanker
  );
}

/** One alarm level's card and totals, or null when it is not set up. A blank night cell means the day's. */
export function levelOf(setup: Setup, alarm: Alarm, period: Period): { runCard: string; counts: Counts } | null {
  const rowFor = (when: Period): ResponseRow | undefined =>
    setup.rows.find((row) => row.alarm === alarm && row.period === when);
  const day = rowFor('day');
  const night = period === 'night' ? rowFor('night') : undefined;
  if (!day && !night) return null;
  return { runCard: night?.run_card || (day?.run_card ?? ''), counts: { ...day?.counts, ...night?.counts } };
}

/** The periods in which the first alarm asks for no unit. */
export function emptyPeriods(setup: Setup): Period[] {
  return (['day', 'night'] as const).filter(
    (period) => !Object.values(levelOf(setup, '1', period)?.counts ?? {}).some(Boolean),
  );
}
