import { allStretches } from '../../address/guide/rate';
import { stretchOf } from '../../address/guide/stretches';
import { sharedRange } from '../../address/ranges';
import { addressIndexOf } from '../../county/address-index';
import { boxesNamed, boxesOf } from '../../county/boxes';
import { BORDER_SLACK_MILES, boxRunsOf } from '../../county/guide/box-runs';
import { guideBoxOf } from '../../county/guide-boxes';
import { planStage } from '../../county/plan-stage';
import { lineMiles } from '../../geo/measure';
import { compareNumbers, writtenNumber } from '../../plan/house-numbers';
import { compareIds } from '../../plan/ids';
import { listed } from '../../plan/words';
import { isDamaged } from './damaged-ids';
import { asLines, keyOf, type Fault } from './finding';
import { guideRowName } from './phrases';

export const guideBoxMismatch = planStage((plan): Fault[] => {
  if (plan.boxes.length === 0) return [];
  return plan.guide.flatMap((row, index): Fault[] => {
    const given = guideBoxOf(plan, row);
    const named = given ? boxesNamed(boxesOf(plan), given) : [];
    if (!given || named.some((box) => box.kind === 'special') || isDamaged(plan, 'box', given)) return [];
    const astray = allStretches(addressIndexOf(plan))[index].flatMap(({ road, side, range, low, high, parity, line }) =>
      boxRunsOf(plan)[road].flatMap((run) => {
        const isOther = run.side === side && run.boxes.length > 0 && !named.some(({ id }) => run.boxes.includes(id));
        const shared =
          isOther && sharedRange({ ...range, from: low, to: high, parity }, { ...range, from: run.low, to: run.high });
        if (!shared) return [];
        const part = stretchOf(plan.roads, road, range, shared);
        return lineMiles(part.line) >= Math.min(BORDER_SLACK_MILES, lineMiles(line) / 2)
          ? { ...part, boxes: run.boxes }
          : [];
      }),
    );
    if (astray.length === 0) return [];
    const boxes = [...new Set(astray.flatMap((part) => part.boxes))].sort(compareIds);
    const ends = astray
      .flatMap(({ range, low, high }) => [low, high].map((end) => [range.prefix, end] as const))
      .sort(compareNumbers);
    const [low, high] = [ends[0], ends[ends.length - 1]].map((end) => writtenNumber(...end));
    return [
      {
        code: 'guide-box-mismatch',
        severity: 'error',
        key: keyOf(guideRowName(row), 'box', given),
        message: `${guideRowName(row)}: the guide gives box ${given}, but the map puts ${low === high ? low : `${low} to ${high}`} in ${listed(boxes, 3)}.`,
        position: astray[0].position,
        geometry: asLines(astray.map((part) => part.line)),
      },
    ];
  });
});
