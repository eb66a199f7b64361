import { perObject } from '../../address/remember';
import type { Plan, Unit } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import { chiefsCardsOf, chooseCard, type ChiefsCard } from '../cards/chiefs-cards';
import { defaultCardOf, planAssumptions } from '../cards/run-cards';
import { ownRows } from '../cards/setup/own-rows';
import { boxesOf, type PlacedBox } from '../county/boxes';
import { closedEdges } from '../county/network';
import { rosterOf, spellFunction } from '../county/roster';
import { stationsOf, type Stations } from '../county/stations';
import { steadyNetworkOf } from '../county/steady-network';
import { COUNTY } from '../dispatch/responses';
import { stageOfPlan } from '../stage';
import { agencyTalkgroup } from '../zones/talkgroups';
import { homeBoxes, type HomeBoxes } from './home-boxes';
import type { Homes } from './homes';
import type { Belonging } from './types';

export interface StandingBox extends Belonging {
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
export interface Standing {
  plan: Plan;
  network: RoadNetwork;
  stations: Stations;
  boxes: Map<string, StandingBox>;
  fleets: Map<string, Fleet>;
  notes: string[];
  boxesOfHomes(homes: Homes): HomeBoxes;
}

type Cards = Pick<StandingBox, 'agency' | 'card' | 'otherCards'>;

/** By box. Which cards a box uses hangs on no border, only on the names that boxes go by. */
const keptCards = stageOfPlan(
  (plan) => [
    ...[plan.responses, plan['task-forces'], chiefsCardsOf(plan)],
    boxesOf(plan)
      .all.map(({ id, agencyBox }) => `${id}\n${agencyBox}`)
      .join('\n'),
  ],
  () => new Map<string, Cards>(),
);

function cardsOf(plan: Plan, box: PlacedBox): Cards {
  const { card } = defaultCardOf(plan, box);
  const names = new Set<string>();
  for (const role of ['responses', 'task-forces'] as const) {
    for (const id of [box.id, COUNTY]) for (const row of ownRows(plan, role, id)) names.add(row.run_card);
  }
  const used = new Set([...names].flatMap((name) => chooseCard(plan, name, box).card ?? []));
  return { agency: box.agency, card, otherCards: [...used].filter((other) => other !== card) };
}

function standingBoxes(plan: Plan): StandingBox[] {
  const [talkgroups, kept] = [new Map<string, string>(), keptCards(plan)];
  return boxesOf(plan).all.map((placed) => {
    const { id: box, agency } = placed;
    if (!talkgroups.has(agency)) talkgroups.set(agency, agencyTalkgroup(plan, agency).talkgroup);
    let cards = kept.get(box);
    if (cards?.agency !== agency) kept.set(box, (cards = cardsOf(plan, placed)));
    const talkgroup = placed.talkgroup || (talkgroups.get(agency) ?? '');
    return { box, agency, talkgroup, placed, card: cards.card, otherCards: cards.otherCards };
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

const READ = [
  ...(['roads', 'stations', 'units', 'agencies', 'talkgroups', 'boxes', 'special-boxes', 'guide'] as const),
  ...(['esn-boxes', 'addresses', 'mile-markers', 'run-cards', 'responses', 'task-forces', 'settings'] as const),
];

export const standingOf = stageOfPlan(
  (plan) => READ.map((part) => plan[part]),
  (plan): Standing => ({
    plan,
    network: steadyNetworkOf(plan),
    stations: stationsOf(plan),
    boxes: new Map(standingBoxes(plan).map((box) => [box.box, box])),
    fleets: fleetsOf(plan),
    notes: planAssumptions(plan),
    boxesOfHomes: perObject((homes: Homes) => homeBoxes(homes, plan)),
  }),
);
