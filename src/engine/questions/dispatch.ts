import { dispatch as preview, type Dispatch, type DispatchQuestion } from '../../analysis/dispatch/dispatch';
import type { Workbench } from '../workbench';

export async function dispatch({ plan, database }: Workbench, question: DispatchQuestion): Promise<Dispatch> {
  return preview(await database(), plan, question);
}
