import { networkOf } from '../../county/network';
import { planStage } from '../../county/plan-stage';
import { counted } from '../../plan/words';
import { findCrossings } from '../../routing/crossings';
import { asPoints, type Fault } from './finding';

/** A few crossings are overpasses. */
const FEWEST_CROSSINGS = 4;
/** In a layer that is split, well under one junction in fifty is an overpass of ordinary roads. */
const PLAIN_SHARE = 0.1;

export const roadsNotSplit = planStage((plan): Fault[] => {
  if (plan.settings.joinCrossings) return [];
  const { graph, index } = networkOf(plan);
  const crossings = findCrossings(plan.roads, index).map(({ position }) => position);
  const degree = new Int32Array(graph.nodeCount);
  for (const ends of [graph.edgeFrom, graph.edgeTo]) for (const node of ends) degree[node]++;
  const junctions = degree.filter((count) => count > 2).length;
  if (crossings.length < Math.max(FEWEST_CROSSINGS, PLAIN_SHARE * (junctions + crossings.length))) return [];
  return [
    {
      code: 'roads-not-split',
      severity: 'error',
      key: 'roads',
      message: `Roads cross without joining at ${counted(crossings.length, 'place')}, against ${counted(junctions, 'junction')} where they join.`,
      position: crossings[0],
      geometry: asPoints(crossings),
      fix: { label: 'join roads where they cross', edits: [{ kind: 'settings', values: { joinCrossings: true } }] },
    },
  ];
});
