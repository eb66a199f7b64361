import { groupBy } from '../../plan/group';
import { looseKey } from '../../plan/ids';
import { policyOf, type Policy } from '../../plan/policy';
import { newRow } from '../../plan/schema';
import type { Alarm, Counts, Period, Plan, ResponseRow } from '../../plan/types';
import { boxesNamed, boxesOf, type Boxes, type PlacedBox } from '../county/boxes';
import { stage } from '../stage';

export const DEFAULT_TYPE = 'DEFAULT';
export const COUNTY = '*';

/** The rows that decide an incident, and where they were found. */
export interface Setup {
  from: 'box' | 'county' | 'template';
  /** The type has no rows of its own there. */
  isDefault: boolean;
  rows: ResponseRow[];
}

const rowsByBox = stage((responses: Plan['responses'], boxes: Boxes) => {
  const byBox = new Map<string, ResponseRow[]>();
  for (const row of responses) {
    const ids = row.box.flatMap((name) => (name === COUNTY ? name : boxesNamed(boxes, name).map((box) => box.id)));
    for (const id of new Set(ids)) if (!byBox.get(id)?.push(row)) byBox.set(id, [row]);
  }
  return byBox;
});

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
  const byType = typesOfRows.get(rows) ?? groupBy(rows, (row) => looseKey(row.incident_type));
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

/** The first that exists of: the box's rows for the type, its default, the county's two, and the template's two. */
export function findSetup(plan: Plan, box: PlacedBox | null, type: string): Setup {
  for (const [from, all] of setupsFor(plan, box)) {
    for (const name of [type, DEFAULT_TYPE]) {
      const rows = rowsOfType(all, name);
      if (rows.length > 0) return { from, isDefault: name === DEFAULT_TYPE, rows };
    }
  }
  return { from: 'template', isDefault: true, rows: [] };
}

/** Day is 06:00 up to 18:00. */
export function periodAt(minuteOfDay: number): Period {
  return minuteOfDay >= 6 * 60 && minuteOfDay < 18 * 60 ? 'day' : 'night';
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
