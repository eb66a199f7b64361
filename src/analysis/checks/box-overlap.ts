import { stage } from '../../cache/stage';
import { areaBoxesOf } from '../../county/area-boxes';
import { areaBounds, AreaIndex, centreOf } from '../../geo/area';
import type { Overlay } from '../../geo/overlay';
import type { Area } from '../../geo/types';
import type { Change } from '../../plan/edits';
import { least } from '../../plan/group';
import type { Box, Plan } from '../../plan/types';
import { asArea, keyOf, type Check, type Fault } from './finding';
import { HAIRLINE_FEET, sizeWords, SLIVER_FEET, widthFeet } from './shapes';

/** Null when it would leave nothing of some row. */
function trim(rows: Plan['boxes'], overlay: Overlay, box: string, other: Area): Change | null {
  const edits = rows.flatMap((row, index) =>
    row.box === box
      ? ({ kind: 'update-row', role: 'boxes', index, values: { area: overlay.difference(row.area, other) } } as const)
      : [],
  );
  return edits.every(({ values }) => values.area.length > 0)
    ? { label: `trim the sliver from box ${box}`, edits }
    : null;
}

const find = stage((rows: Plan['boxes'], boxes: Box[], overlay: Overlay): Fault[] => {
  const index = new AreaIndex(boxes.map((box) => box.area));
  return boxes.flatMap((first, at) =>
    index.touching(areaBounds(first.area)).flatMap((other): Fault[] => {
      if (other <= at) return [];
      const second = boxes[other];
      const shared = overlay.intersection(first.area, second.area).filter((part) => widthFeet(part) >= HAIRLINE_FEET);
      if (shared.length === 0) return [];
      const widest = least(shared, (part) => -widthFeet(part));
      const isSliver = widthFeet(widest) <= SLIVER_FEET;
      const fix = isSliver && trim(rows, overlay, second.box, first.area);
      return [
        {
          code: 'box-overlap',
          severity: isSliver ? 'warning' : 'error',
          key: keyOf(first.box, 'and', second.box),
          message: `Boxes ${first.box} and ${second.box} overlap by ${isSliver ? 'a sliver of ' : ''}${sizeWords(shared)}.`,
          position: centreOf([widest]),
          geometry: asArea(shared),
          ...(fix && { fix }),
        },
      ];
    }),
  );
});

export const boxOverlap: Check = (plan, overlay) =>
  plan.boxes.length > 0 ? find(plan.boxes, areaBoxesOf(plan).all, overlay) : [];
