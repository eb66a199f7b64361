import { stage } from '../../cache/stage';
import { boxesOf, type PlacedBox } from '../../county/boxes';
import { chiefsCardsOf, chooseCard, type ChiefsCard } from '../../county/cards/chiefs-cards';
import { ownIndexes, ownRows } from '../../county/cards/own-rows';
import { COUNTY, DEFAULT_TYPE, findSetup, levelOf, type Setup } from '../../county/cards/responses';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import type { Counts, Plan } from '../../plan/types';
import { askedCounts } from '../dispatch/call';
import { taskForcesFor } from '../dispatch/task-forces';

/** What one box asks of one card. */
export interface CardUse {
  /** Incident types, with `DEFAULT` first, and task forces. */
  types: string[];
  taskForces: string[];
  /** By function, every total that some alarm or task force asks for. */
  asked: Map<string, Set<number>>;
}

/** `DEFAULT`, the policy's types, and any others that the box's or the county's rows name. */
export function typesFor(plan: Plan, box: string): string[] {
  const named = [COUNTY, box].flatMap((id) => ownRows(plan, 'responses', id)).map((row) => row.incident_type);
  const types = new Map<string, string>();
  for (const type of [DEFAULT_TYPE, ...policyOf(plan).incidentTypes.map((one) => one.type), ...named])
    if (!types.has(looseKey(type))) types.set(looseKey(type), type);
  return [...types.values()];
}

function levelsIn(setup: Setup): { runCard: string; counts: Counts }[] {
  return setup.rows.flatMap(({ alarm, period }) => levelOf(setup, alarm, period) ?? []);
}

function work(plan: Plan, box: PlacedBox): Map<ChiefsCard | null, CardUse> {
  const uses = new Map<ChiefsCard | null, CardUse>();
  const add = (kind: 'types' | 'taskForces', name: string, runCard: string, counts: Counts): void => {
    const { card } = chooseCard(plan, runCard, box);
    const use: CardUse = uses.get(card) ?? { types: [], taskForces: [], asked: new Map() };
    uses.set(card, use);
    if (use[kind].at(-1) !== name) use[kind].push(name);
    for (const [fn, count] of askedCounts(plan, counts))
      use.asked.set(fn, (use.asked.get(fn) ?? new Set<number>()).add(count));
  };
  for (const type of typesFor(plan, box.id))
    for (const { runCard, counts } of levelsIn(findSetup(plan, box, type))) add('types', type, runCard, counts);
  for (const { name, run_card, counts } of taskForcesFor(plan, box)) add('taskForces', name, run_card, counts);
  return uses;
}

const worked = stage<[Plan], Map<string, Map<ChiefsCard | null, CardUse>>>(() => new Map());

/** The cards that a box's responses and task forces use, its default's first. Null is mileage order. */
export function cardUses(plan: Plan, box: PlacedBox): ReadonlyMap<ChiefsCard | null, CardUse> {
  // Most boxes share their setup with others, and are worked out once for all.
  const rows = (['responses', 'task-forces'] as const).map((role) => ownIndexes(plan, role).get(box.id));
  const key = JSON.stringify([rows, box.agency, chooseCard(plan, '', box).card?.key]);
  const uses = worked(plan).get(key) ?? work(plan, box);
  worked(plan).set(key, uses);
  return uses;
}

export function boxesUsing(plan: Plan, card: ChiefsCard): PlacedBox[] {
  const names = (id: string): boolean =>
    [...ownRows(plan, 'responses', id), ...ownRows(plan, 'task-forces', id)].some(
      (row) => row.run_card && looseKey(row.run_card) === looseKey(card.name),
    );
  const countyWide = names(COUNTY);
  return boxesOf(plan).all.filter(
    (box) => (countyWide || looseKey(box.id) === looseKey(card.name) || names(box.id)) && cardUses(plan, box).has(card),
  );
}

/** The cards that a box uses, then any that are named for it (`7-1-1 Rescue`) and not yet used. */
export function cardsOfBox(plan: Plan, box: PlacedBox): ChiefsCard[] {
  const named = chiefsCardsOf(plan).filter(
    (card) =>
      `${looseKey(card.name)} `.startsWith(`${looseKey(box.id)} `) && chooseCard(plan, card.name, box).card === card,
  );
  return [...new Set([...[...cardUses(plan, box).keys()].filter((card) => card !== null), ...named])];
}
