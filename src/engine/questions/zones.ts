import { talkgroupZones, type Zone } from '../../analysis/zones/zones';
import { loadOverlay } from '../../geo/overlay';
import type { Workbench } from '../workbench';

export async function zones({ plan, database }: Workbench): Promise<{ zones: Zone[]; notes: string[] }> {
  const [db, overlay] = await Promise.all([database(), loadOverlay()]);
  return talkgroupZones(db, overlay, plan);
}
