import type { Database } from '../../db/database';
import type { Area, LonLat } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { boxesOf, requireBox } from '../county/boxes';
import { setupsFor } from '../dispatch/responses';
import { drivesTo, type Drive } from '../miles/drives';
import { hopNotes } from '../miles/hop-notes';
import { boxTalkgroups, type Membership } from '../zones/talkgroups';
import { chooseCard } from './chiefs-cards';
import { defaultCardOf, runCards, type CardLine } from './run-cards';

/** One box and one of its cards, with all that is needed to draw them. */
export interface BoxCard {
  box: string;
  kind: 'area' | 'special';
  name: string;
  agencyBox: string;
  agency: string;
  agencyAssumed: boolean;
  talkgroup: Membership;
  area: Area | null;
  /** The spot on the road that miles are measured to. */
  measure: { position: LonLat; road: string } | null;
  /** The card shown, and the default response's. Blank is mileage order. */
  card: string;
  defaultCard: string;
  /** Every chief's card that the box's responses use. */
  cards: string[];
  lines: (CardLine & Drive)[];
  notes: string[];
}

export function boxCard(db: Database, plan: Plan, id: string, cardName?: string): BoxCard {
  const box = requireBox(boxesOf(plan), id);
  const { lines, notes } = runCards(db, plan, { box: box.id, card: cardName });
  const driveFrom = drivesTo(plan, box.measure);
  const defaultCard = defaultCardOf(plan, box).card?.name ?? '';
  const used = setupsFor(plan, box).flatMap(([, rows]) => rows.map((row) => row.run_card));
  const { kind, name, agencyBox, agency, agencyAssumed, area, measure } = box;
  return {
    box: box.id,
    kind,
    name,
    agencyBox,
    agency,
    agencyAssumed,
    talkgroup: boxTalkgroups(db, plan)[box.key],
    area,
    measure: measure && { position: measure.position, road: plan.roads[measure.road].name },
    card: cardName || defaultCard,
    defaultCard,
    cards: [...new Set([...new Set(used)].flatMap((one) => chooseCard(plan, one, box).card?.name ?? []))],
    lines: lines.map((line) => ({ ...driveFrom(line.station, line.function), ...line })),
    // An area box's centre is moved to a road on purpose, so its hop is no news.
    notes: [
      ...notes,
      ...hopNotes(plan, `Box ${box.id}`, kind === 'area' && measure ? { ...measure, hopMiles: 0 } : measure),
    ],
  };
}
