import { groupBy } from '../../plan/group';
import type { Database } from '../../db/database';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { ALARMS } from '../../plan/schema';
import type { Alarm, Period, Plan } from '../../plan/types';
import type { PlacedBox } from '../county/boxes';
import { responsesByBox, type BoxResponse } from '../dispatch/by-box';
import { DEFAULT_TYPE, findSetup, type Setup } from '../dispatch/responses';
import { typesFor } from './uses';

/** The units that a box sends to some incident types, up to its last alarm. */
export interface PrintedResponse {
  types: string[];
  from: Setup['from'];
  alarms: Alarm[];
  day: BoxResponse;
  night: BoxResponse;
}

type Wanted = Pick<PrintedResponse, 'types' | 'from' | 'alarms'>;

/** The house fire, the types that the box sets up for itself, and its default. Types that are set up alike go together. */
function wantedFor(plan: Plan, box: PlacedBox, only: readonly string[]): Wanted[] {
  const own = typesFor(plan, box.id).filter((type) => {
    const { from, isDefault } = findSetup(plan, box, type);
    return from === 'box' && !isDefault;
  });
  const types = only.length > 0 ? only : [policyOf(plan).usualType, ...own, DEFAULT_TYPE];
  const setups = [...groupBy(types, looseKey).values()].map(([type]) => ({ type, ...findSetup(plan, box, type) }));
  const alike = groupBy(setups, ({ type, from, rows }) =>
    JSON.stringify([
      from,
      // A cardiac arrest may add a unit that its rows do not ask for.
      policyOf(plan).incidentTypes.find((one) => one.type === type)?.cardiacArrest,
      rows.map(({ alarm, period, run_card, counts }) => JSON.stringify([alarm, period, run_card, counts])).sort(),
    ]),
  );
  // A default that the box only inherits is worth a line on its card, but not a table.
  const isAside = ({ type, from }: (typeof setups)[number]): boolean =>
    only.length === 0 && type === DEFAULT_TYPE && from !== 'box';
  return [...alike.values()].map((same) => ({
    types: same.map(({ type }) => type),
    from: same[0].from,
    alarms: ALARMS.filter(
      (alarm) => alarm === '1' || (!isAside(same[0]) && same[0].rows.some((row) => row.alarm === alarm)),
    ),
  }));
}

/** What each box's printed card shows. With `only`, just those incident types. */
export function printedResponses(
  db: Database,
  plan: Plan,
  boxes: readonly PlacedBox[],
  only: readonly string[],
): PrintedResponse[][] {
  const wanted = boxes.map((box) => wantedFor(plan, box, only).map((one) => ({ ...one, box })));
  const answers = new Map<Wanted, BoxResponse[]>();
  for (const same of groupBy(wanted.flat(), ({ types, alarms }) => `${alarms.at(-1)} ${types[0]}`).values()) {
    const question = { type: same[0].types[0], alarm: same[0].alarms.at(-1) };
    const among = same.map(({ box }) => box);
    const ask = (period: Period): BoxResponse[] => responsesByBox(db, plan, { ...question, period }, among);
    const [days, nights] = [ask('day'), ask('night')];
    same.forEach((one, i) => answers.set(one, [days[i], nights[i]]));
  }
  return wanted.map((own) =>
    own.map((one) => {
      const [day, night] = answers.get(one) ?? [];
      return {
        types: one.types,
        from: one.from,
        alarms: one.alarms,
        day,
        night,
      };
    }),
  );
}
