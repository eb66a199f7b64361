import { boxCard as buildBoxCard, type BoxCard } from '../../analysis/cards/box-card';
import { runCards, type CardLine, type CardQuestion } from '../../analysis/cards/run-cards';
import { areaBoxesOf } from '../../analysis/county/area-boxes';
import { networkOf } from '../../analysis/county/network';
import { stationsOf } from '../../analysis/county/stations';
import { drivesTo, type Drive } from '../../analysis/miles/drives';
import { milesToPoints, type NamedPoint, type PointMiles } from '../../analysis/miles/points';
import type { LonLat } from '../../geo/types';
import type { Workbench } from '../workbench';

export async function cards(
  { plan, database }: Workbench,
  question: CardQuestion,
): Promise<{ lines: CardLine[]; notes: string[] }> {
  return runCards(await database(), plan, question);
}

export async function boxCard({ plan, database }: Workbench, box: string, card?: string): Promise<BoxCard> {
  return buildBoxCard(await database(), plan, box, card);
}

export function boxAt({ plan }: Workbench, position: LonLat): string | null {
  return areaBoxesOf(plan).at(position)[0]?.box ?? null;
}

export function miles({ plan }: Workbench, points: NamedPoint[]): { rows: PointMiles[]; notes: string[] } {
  return milesToPoints(plan, points);
}

/** The drive from every station to one point. */
export function drives({ plan }: Workbench, position: LonLat): (Drive & { station: string })[] {
  const driveFrom = drivesTo(plan, networkOf(plan).attach(position));
  return stationsOf(plan).all.map(({ id }) => ({ station: id, ...driveFrom(id) }));
}
