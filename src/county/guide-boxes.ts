import { stage } from '../cache/stage';
import { esnKey } from '../plan/ids';
import type { GuideRow, Plan } from '../plan/types';

const boxesByEsn = stage((pairs: Plan['esn-boxes'], boxes: Plan['boxes']) => {
  const byEsn = new Map<string, Set<string>>();
  // The ESN table, where it names an ESN, outranks the polygons' own.
  const tabled = new Set(pairs.map((pair) => esnKey(pair.esn)));
  for (const { esn, box } of [...pairs, ...boxes.filter((row) => row.esn && !tabled.has(esnKey(row.esn)))]) {
    byEsn.set(esnKey(esn), (byEsn.get(esnKey(esn)) ?? new Set<string>()).add(box));
  }
  return byEsn;
});

/** The box that a guide row gives: its own, else the one box of its ESN, else ''. */
export function guideBoxOf(plan: Plan, row: GuideRow): string {
  if (row.box || !row.esn) return row.box;
  const boxes = [...(boxesByEsn(plan['esn-boxes'], plan.boxes).get(esnKey(row.esn)) ?? [])];
  return boxes.length === 1 ? boxes[0] : '';
}
