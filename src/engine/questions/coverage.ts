import { cover as findCover, type Cover, type CoverQuestion, type CoverState } from '../../analysis/coverage/cover';
import type { Line } from '../../geo/types';
import type { Workbench } from '../workbench';

/** Who has cover, and the roads in the state that is asked for. */
export async function cover(
  { plan, database }: Workbench,
  question: CoverQuestion,
  draw?: CoverState,
): Promise<Cover & { roads: Line[] }> {
  const [totals, roadsIn] = findCover(await database(), plan, question);
  return { ...totals, roads: draw ? roadsIn(draw) : [] };
}
