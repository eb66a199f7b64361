import { guideRowStretches } from '../address/guide/stretches';
import { nearestOnLine, pointAlong, type Side } from '../geo/line';
import { FEET_PER_MILE, lineMiles } from '../geo/measure';
import { territories, type LabelledPoint } from '../geo/territories';
import { compareIds } from '../plan/ids';
import { newRow } from '../plan/schema';
import type { Box, Plan } from '../plan/types';
import { cutIntoPieces } from '../routing/pieces';
import { nearestOrigins } from '../routing/reach';
import { addressIndexOf } from './address-index';
import { guideBoxOf } from './guide-boxes';
import { closedEdges, networkOf } from './network';
import { stationsOf } from './stations';

const FINEST_STEP_MILES = 0.02;
const MOST_SITES = 150_000;
const SIDE_OFFSET_MILES = 60 / FEET_PER_MILE;

const stepFor = (totalMiles: number): number => Math.max(FINEST_STEP_MILES, totalMiles / MOST_SITES);

function boxesFrom(sites: LabelledPoint[], agencyOf: (box: string) => string): Box[] {
  return [...territories(sites)]
    .map(([box, area]) => newRow('boxes', { box, agency: agencyOf(box), area }))
    .sort((a, b) => compareIds(a.box, b.box));
}

/** A box for each station, named for it, around the roads that it is nearest to by road. */
export function firstDueBoxes(plan: Plan): Box[] {
  const network = networkOf(plan);
  const stations = stationsOf(plan);
  const pieces = cutIntoPieces(network, stepFor(network.graph.edgeMiles.reduce((sum, miles) => sum + miles, 0)));
  const { origin } = nearestOrigins(network.graph, stations.origins, pieces, 1, closedEdges(plan));
  const sites: LabelledPoint[] = [];
  origin.forEach((station, piece) => {
    if (station < 0) return;
    const position = network.positionOf({ edge: pieces.edge[piece], alongMiles: pieces.alongMiles[piece] });
    sites.push({ position, label: stations.all[station].id });
  });
  return boxesFrom(sites, (box) => stations.byId.get(box)?.agency ?? '');
}

interface Claim {
  side: Side;
  fromMiles: number;
  toMiles: number;
  box: string;
}

function claimsByRoad(plan: Plan): Map<number, Claim[]> {
  const claims = new Map<number, Claim[]>();
  plan.guide.forEach((row, rowIndex) => {
    const box = guideBoxOf(plan, row);
    for (const { road, side, line } of box ? guideRowStretches(addressIndexOf(plan), rowIndex) : []) {
      const roadLine = plan.roads[road].line;
      const ends = [line[0], line[line.length - 1]].map((end) => nearestOnLine(roadLine, end).alongMiles);
      // Both ends of a loop are found at its start.
      const [fromMiles, toMiles] = [Math.min(...ends), Math.min(...ends) + lineMiles(line)];
      claims.set(road, [...(claims.get(road) ?? []), { side, fromMiles, toMiles, box }]);
    }
  });
  return claims;
}

/** Areas around the road sides that the guide gives to each box. */
export function boxesFromGuide(plan: Plan): Box[] {
  const claims = claimsByRoad(plan);
  const step = stepFor([...claims.keys()].reduce((sum, road) => sum + 2 * lineMiles(plan.roads[road].line), 0));
  const sites: LabelledPoint[] = [];
  for (const [road, onRoad] of claims) {
    // Sites face each other across the road, so that a border between its sides runs down its middle.
    const breaks = onRoad.flatMap((claim) => [claim.fromMiles, claim.toMiles]).sort((a, b) => a - b);
    for (let i = 1; i < breaks.length; i++) {
      const miles = breaks[i] - breaks[i - 1];
      const count = miles < 0.002 ? 0 : Math.ceil(miles / step);
      for (let n = 0; n < count; n++) {
        const along = breaks[i - 1] + ((n + 0.5) * miles) / count;
        for (const side of ['left', 'right']) {
          const claim = onRoad.find((c) => c.side === side && c.fromMiles <= along && along <= c.toMiles);
          const offset = Math.min(SIDE_OFFSET_MILES, miles / count / 2) * (side === 'left' ? 1 : -1);
          if (claim) sites.push({ position: pointAlong(plan.roads[road].line, along, offset), label: claim.box });
        }
      }
    }
  }
  return boxesFrom(sites, () => '');
}
