import { perObject } from '../../address/remember';
import type { Plan, Unit } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import { chooseCard, type ChiefsCard } from '../cards/chiefs-cards';
import { defaultCardOf, planAssumptions } from '../cards/run-cards';
import { boxesOf, type PlacedBox } from '../county/boxes';
import { closedEdges, networkOf } from '../county/network';
import { rosterOf, spellFunction } from '../county/roster';
import { stationsOf, type Stations } from '../county/stations';
import { setupsFor } from '../dispatch/responses';
import { stageOfPlan } from '../stage';
import { agencyTalkgroup } from '../zones/talkgroups';
import { homeBoxes, type HomeBoxes } from './home-boxes';
import type { Homes } from './homes';
import type { Belonging } from './types';

export interface StandingBox extends Belonging {
  placed: PlacedBox;
  /** The card of its default response. Null for mileage order. */
  card: ChiefsCard | null;
  /** The chiefs' cards that its other responses use. */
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

function standingBoxes(plan: Plan): StandingBox[] {
  const talkgroups = new Map<string, string>();
  return boxesOf(plan).all.map((placed) => {
    const { id: box, agency } = placed;
    if (!talkgroups.has(agency)) talkgroups.set(agency, agencyTalkgroup(plan, agency).talkgroup);
    const { card } = defaultCardOf(plan, placed);
    const names = new Set<string>();
    for (const [, rows] of setupsFor(plan, placed)) for (const row of rows) if (row.run_card) names.add(row.run_card);
    const used = new Set([...names].flatMap((name) => chooseCard(plan, name, placed).card ?? []));
    const talkgroup = placed.talkgroup || (talkgroups.get(agency) ?? '');
    return { box, agency, talkgroup, placed, card, otherCards: [...used].filter((other) => other !== card) };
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
  ...(['esn-boxes', 'addresses', 'mile-markers', 'run-cards', 'responses', 'settings'] as const),
];

export const standingOf = stageOfPlan(
  (plan) => READ.map((part) => plan[part]),
  (plan): Standing => ({
    plan,
    network: networkOf(plan),
    stations: stationsOf(plan),
    boxes: new Map(standingBoxes(plan).map((box) => [box.box, box])),
    fleets: fleetsOf(plan),
    notes: planAssumptions(plan),
    boxesOfHomes: perObject((homes: Homes) => homeBoxes(homes, plan)),
  }),
);
