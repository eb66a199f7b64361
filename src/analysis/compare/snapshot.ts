import { perObject } from '../../cache/remember';
import { planAssumptions } from '../../county/assumptions';
import { boxesOf, type PlacedBox } from '../../county/boxes';
import { chooseCard, type ChiefsCard } from '../../county/cards/chiefs-cards';
import { ownRows } from '../../county/cards/own-rows';
import { COUNTY } from '../../county/cards/responses';
import { closedEdges, networkOf } from '../../county/network';
import { planStage } from '../../county/plan-stage';
import { rosterOf, spellFunction } from '../../county/roster';
import { stationsOf, type Stations } from '../../county/stations';
import { agencyTalkgroup } from '../../county/talkgroups';
import { EMPTY_PLAN } from '../../plan/empty-plan';
import { ROLES } from '../../plan/schema';
import type { Plan, Unit } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import { defaultCardOf } from '../cards/run-cards';
import { homeBoxes, type HomeBoxes } from './home-boxes';
import type { Homes } from './homes';
import type { Belonging } from './types';

export interface SnapshotBox extends Belonging {
  placed: PlacedBox;
  /** The card of its default response. Null for mileage order. */
  card: ChiefsCard | null;
  /** The chiefs' cards that its other responses and its task forces use. */
  otherCards: ChiefsCard[];
}

/** The units of one function, in natural order, and the roads that are closed to them. */
export interface Fleet {
  units: Unit[];
  closed: Uint8Array | null;
}

/**
 * All that a comparison needs of one plan. It is gathered once, so the adopted plan costs nothing while a proposal is
 * being edited, whatever the other stages have let go of meanwhile.
 */
export interface Snapshot {
  plan: Plan;
  network: RoadNetwork;
  stations: Stations;
  boxes: Map<string, SnapshotBox>;
  fleets: Map<string, Fleet>;
  notes: string[];
  boxesOfHomes(homes: Homes): HomeBoxes;
}

type Cards = Pick<SnapshotBox, 'card' | 'otherCards'>;

function cardsOf(plan: Plan, box: PlacedBox): Cards {
  const { card } = defaultCardOf(plan, box);
  const names = new Set<string>();
  for (const role of ['responses', 'task-forces'] as const) {
    for (const id of [box.id, COUNTY]) for (const row of ownRows(plan, role, id)) names.add(row.run_card);
  }
  const used = new Set([...names].flatMap((name) => chooseCard(plan, name, box).card ?? []));
  return { card, otherCards: [...used].filter((other) => other !== card) };
}

function snapshotBoxes(plan: Plan): SnapshotBox[] {
  const talkgroups = new Map<string, string>();
  return boxesOf(plan).all.map((placed) => {
    const { id: box, agency } = placed;
    if (!talkgroups.has(agency)) talkgroups.set(agency, agencyTalkgroup(plan, agency).talkgroup);
    const talkgroup = placed.talkgroup || (talkgroups.get(agency) ?? '');
    return { box, agency, talkgroup, placed, ...cardsOf(plan, placed) };
  });
}

function fleetsOf(plan: Plan): Map<string, Fleet> {
  const roster = rosterOf(plan);
  const listedFor = [...new Set(plan['run-cards'].map((row) => row.function))].map((fn) => spellFunction(roster, fn));
  return new Map(
    [...roster.functions, ...listedFor].map((fn) => [
      fn,
      { units: roster.units.filter((unit) => unit.function.includes(fn)), closed: closedEdges(plan, fn) },
    ]),
  );
}

export const snapshotOf = planStage((whole): Snapshot => {
  // It is read long after this returns, so it is a plan of its own: the tables and settings, without the proposals.
  const tables = Object.fromEntries(ROLES.map((role) => [role, whole[role]]));
  const plan: Plan = { ...EMPTY_PLAN, ...tables, settings: { ...whole.settings } };
  return {
    plan,
    network: networkOf(plan),
    stations: stationsOf(plan),
    boxes: new Map(snapshotBoxes(plan).map((box) => [box.box, box])),
    fleets: fleetsOf(plan),
    notes: planAssumptions(plan),
    boxesOfHomes: perObject((homes: Homes) => homeBoxes(homes, plan)),
  };
});
