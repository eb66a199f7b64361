import { boxCard as buildBoxCard, type BoxCard } from '../../analysis/cards/box-card';
import { runCards, type CardLine, type CardQuestion } from '../../analysis/cards/run-cards';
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
