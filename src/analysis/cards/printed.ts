import type { PlacedBox } from '../../county/boxes';
import { DEFAULT_TYPE, findSetup, type Setup } from '../../county/cards/responses';
import { rosterOf } from '../../county/roster';
import type { Database } from '../../db/database';
import { groupBy } from '../../plan/group';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { ALARMS } from '../../plan/schema';
import type { Alarm, Period, Plan } from '../../plan/types';
import { responsesByBox, type BoxResponse } from '../dispatch/by-box';
import { firstDueShares } from './first-due-share';
import { typesFor } from './uses';
import { firstDueShareText } from './words';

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

/** For what share of each box the first unit in its first table is the nearest. Blank where there is no share. */
export function printedFirstDues(plan: Plan, cards: readonly PrintedResponse[][]): string[] {
  const { functions } = rosterOf(plan);
  const firstOf = ({ units }: BoxResponse): BoxResponse['units'] => {
    const first = units.filter(({ alarm }) => alarm === '1');
    const lead = functions.find((fn) => first.some((sent) => sent.function === fn));
    return first.filter((sent) => sent.function === lead).slice(0, 1);
  };
  const dues = cards.flatMap(([{ day, night }], card) => {
    const [byDay, atNight] = [firstOf(day), firstOf(night)];
    const periods: Record<string, BoxResponse['units']> =
      byDay[0]?.unit === atNight[0]?.unit ? { '': byDay } : { 'By day, ': byDay, 'At night, ': atNight };
    return Object.entries(periods).flatMap(([when, sent]) => sent.map((one) => ({ ...one, box: day.box, card, when })));
  });
  const texts = cards.map((): string[] => []);
  firstDueShares(plan, dues).forEach((share, i) => {
    const { card, when, unit, function: fn } = dues[i];
    if (share) texts[card].push(when + firstDueShareText(unit, fn, share));
  });
  return texts.map((own) => own.join(' '));
}
