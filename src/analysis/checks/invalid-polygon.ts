import { stage } from '../../cache/stage';
import type { Overlay } from '../../geo/overlay';
import type { Area } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { asArea, keyOf, spotKey, type Check, type Fault } from './finding';

function faultsIn(
  role: 'boxes' | 'special-boxes',
  rows: readonly { box: string; area: Area | null }[],
  overlay: Overlay,
): Fault[] {
  return rows.flatMap(({ box, area }, index): Fault[] => {
    // Parts of one box may touch, which is harmless, so each is judged alone.
    const fault = area?.map((part) => overlay.fault([part])).find((one) => one !== null);
    if (!area || !fault) return [];
    const repaired = overlay.repair(area);
    const edit = { kind: 'update-row', role, index, values: { area: repaired } } as const;
    return [
      {
        code: 'invalid-polygon',
        severity: 'warning',
        key: keyOf(box, spotKey(fault.position)),
        message: `The outline of box ${box} is invalid: ${fault.reason.toLowerCase()}.`,
        position: fault.position,
        geometry: asArea(area),
        ...(repaired.length > 0 && { fix: { label: `repair the outline of box ${box}`, edits: [edit] } }),
      },
    ];
  });
}

const find = stage((boxes: Plan['boxes'], specials: Plan['special-boxes'], overlay: Overlay): Fault[] => [
  ...faultsIn('boxes', boxes, overlay),
  ...faultsIn('special-boxes', specials, overlay),
]);

export const invalidPolygon: Check = (plan, overlay) => find(plan.boxes, plan['special-boxes'], overlay);
