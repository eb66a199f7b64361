import { auditCards } from '../../../analysis/cards/audit';
import { boxCard as buildBoxCard, type BoxCard } from '../../../analysis/cards/box-card';
import {
  firstDueShares,
  withShares,
  type FirstDueShare,
  type SharedLine,
} from '../../../analysis/cards/first-due-share';
import {
  runCards,
  selectBoxes,
  type BoxSelection,
  type CardLine,
  type CardQuestion,
} from '../../../analysis/cards/run-cards';
import type { CardAudit } from '../../../analysis/cards/types';
import { boxesOf, requireBox } from '../../../county/boxes';
import type { Workbench } from '../../workbench';

export async function lines(
  { plan, database }: Workbench,
  question: CardQuestion,
): Promise<{ lines: CardLine[]; notes: string[] }> {
  return runCards(await database(), plan, question);
}

/** The same, with each first due's share of its box. For a whole county that is far more work than the cards. */
export async function linesWithShares(
  bench: Workbench,
  question: CardQuestion,
): Promise<{ lines: SharedLine[]; notes: string[] }> {
  const found = await lines(bench, question);
  return { ...found, lines: withShares(bench.plan, found.lines) };
}

/** For what share of a box a station is the nearest with a function. It is its own question, so that no card waits for it. */
export function firstDueShare({ plan }: Workbench, box: string, fn: string, station: string): FirstDueShare | null {
  return firstDueShares(plan, [{ box: requireBox(boxesOf(plan), box), function: fn, station }])[0];
}

/** With no card named, that of the box's default response. */
export async function ofBox({ plan, database }: Workbench, box: string, card?: string | null): Promise<BoxCard> {
  return buildBoxCard(await database(), plan, box, card);
}

export async function audit(
  { plan, database }: Workbench,
  selection: BoxSelection,
  closerByMiles?: number,
): Promise<CardAudit> {
  return auditCards(await database(), plan, selectBoxes(plan, selection), closerByMiles);
}
