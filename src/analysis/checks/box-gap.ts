import { numbersOf } from '../../address/guide/stretches';
import { withCommunity } from '../../address/matching/outcome';
import { rangeWords } from '../../address/ranges';
import { BORDER_SLACK_MILES, boxRunsOf } from '../../county/guide/box-runs';
import { planStage } from '../../county/plan-stage';
import { areaHolds } from '../../geo/area';
import { lineMiles } from '../../geo/measure';
import { groupBy } from '../../plan/group';
import { compareNumbers } from '../../plan/house-numbers';
import { listed } from '../../plan/words';
import { asLines, keyOf, type Fault } from './finding';
import { capitalised, roadName } from './phrases';

/** Addressed sides of roads that lie in no box, a finding for each street. */
export const boxGap = planStage((plan): Fault[] => {
  if (plan.boxes.length === 0) return [];
  const sites = plan['special-boxes'].flatMap(({ area }) => (area ? [area] : []));
  const gaps = boxRunsOf(plan)
    .flat()
    .filter(({ boxes, position }) => boxes.length === 0 && !sites.some((site) => areaHolds(site, position)));
  const byStreet = groupBy(gaps, ({ road, range }) => withCommunity(roadName(plan.roads[road]), range.community));
  return [...byStreet].map(([street, runs]) => {
    const ranges = runs
      .sort((a, b) => compareNumbers([a.range.prefix, a.low], [b.range.prefix, b.low]))
      .map((run) => rangeWords(numbersOf(run)));
    return {
      code: 'box-gap',
      severity: runs.every(({ line }) => lineMiles(line) < BORDER_SLACK_MILES) ? 'warning' : 'error',
      key: keyOf(street, runs[0].low, runs[runs.length - 1].high),
      message: `${capitalised(street)}: no box holds ${listed(ranges, 3)}.`,
      position: runs[0].position,
      geometry: asLines(runs.map((run) => run.line)),
    };
  });
});
