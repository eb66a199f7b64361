import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { renderPdf } from '../pdf/document';
import { boxCardsContent } from './box-cards';

export function binderPdf(
  db: Database,
  plan: Plan,
  ids: readonly string[],
  types: readonly string[],
): Promise<Uint8Array> {
  const title = ids.length === 1 ? `Box card ${ids[0]}` : 'Box cards';
  return renderPdf(plan, { title, content: boxCardsContent(db, plan, ids, types) });
}
