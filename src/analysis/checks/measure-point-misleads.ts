import { areaBoxesOf } from '../../county/area-boxes';
import { boxDemandOf, weightOf, type BoxDemand, type DemandSpot } from '../../county/box-demand';
import { boxesOf, measureWithPoint } from '../../county/boxes';
import { SHARE_NOUNS, shareText } from '../../county/measure-words';
import { nearestAt, nearestShares } from '../../county/nearest-shares';
import { closedEdges } from '../../county/network';
import { planStage } from '../../county/plan-stage';
import { stationsOf } from '../../county/stations';
import { milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import type { Change, Edit } from '../../plan/edits';
import { least } from '../../plan/group';
import { stationLabel } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import type { Attachment } from '../../routing/types';
import { asArea, sixPlaces, type Fault } from './finding';
import { roadName } from './phrases';

/** Where no station is nearest to over half of a box, no point could speak for most of it. */
const MOST = 0.5;
/** Shares that differ only in the last bits of a sum are equal. */
const SAME_SHARE = 1e-9;
/** Nearly every point cures it. A few do not, as where a closure would move the point again. */
const MOST_TRIED = 12;

/** Some of the spots' positions, from the middle of them all outwards. */
function pointsAmong(spots: readonly DemandSpot[]): LonLat[] {
  const total = weightOf(spots);
  const mean = (axis: number): number => spots.reduce((sum, one) => sum + one.position[axis] * one.weight, 0) / total;
  const middle: LonLat = [mean(0), mean(1)];
  const step = Math.ceil(spots.length / MOST_TRIED);
  return spots
    .map(({ position }) => ({ position, miles: milesBetween(position, middle) }))
    .sort((a, b) => a.miles - b.miles)
    .filter((_, i) => i % step === 0)
    .map(({ position: [lon, lat] }) => [sixPlaces(lon), sixPlaces(lat)]);
}

function movePoint(plan: Plan, box: string, [lon, lat]: LonLat, { road }: Attachment): Change {
  const isDerived = plan.boxes.length === 0;
  const rows = isDerived ? areaBoxesOf(plan).all : plan.boxes;
  const values = { measure_lon: lon, measure_lat: lat };
  const edits = rows.flatMap((row, index): Edit[] =>
    row.box === box ? [{ kind: 'update-row', role: 'boxes', index, values }] : [],
  );
  const label = `measure box ${box} to a point on ${roadName(plan.roads[road])}`;
  // A box that is only worked out has no row to hold a point.
  return isDerived
    ? { label: `keep the boxes, and ${label}`, edits: [{ kind: 'replace-table', role: 'boxes', rows }, ...edits] }
    : { label, edits };
}

export const measurePointMisleads = planStage((plan): Fault[] => {
  const [{ all: stations, origins }, closed] = [stationsOf(plan), closedEdges(plan)];
  // A special box is one site, and a box that is ranked by mean miles rests on no point.
  const boxes = areaBoxesOf(plan).all.flatMap((row) => {
    const { kind, measure } = boxesOf(plan).byId.get(row.box) ?? {};
    return kind === 'area' && measure && !measure.demand ? { row, measure } : [];
  });
  const demands = boxes.map(({ row }): BoxDemand => boxDemandOf(plan)(row.area));
  const points = boxes.map(({ measure }) => measure);
  const atPoint = nearestAt(plan, origins, points, closed);

  const misled = nearestShares(plan, origins, demands, closed).flatMap(({ bySpot, shares }, i) => {
    // No route to the point is a finding of its own.
    if (shares.size === 0 || atPoint[i].length === 0) return [];
    const shareOf = (key: number): number => shares.get(key) ?? 0;
    const [best, first] = [[...shares.keys()], atPoint[i]].map((keys) => least(keys, (key) => -shareOf(key)));
    if (shareOf(best) - Math.max(MOST, shareOf(first)) < SAME_SHARE) return [];
    const own = demands[i].spots.filter((_, spot) => bySpot[spot].includes(best) && !bySpot[spot].includes(first));
    const tried = pointsAmong(own).map((point) => ({ point, spot: measureWithPoint(plan, boxes[i].row, point) }));
    return { ...boxes[i], basis: demands[i].basis, best, first, shareOf, tried };
  });

  const spots = misled.flatMap(({ tried }) => tried.map(({ spot }) => spot));
  const atTried = new Map(nearestAt(plan, origins, spots, closed).map((keys, i) => [spots[i], keys]));
  return misled.map(({ row, measure, basis, best, first, shareOf, tried }): Fault => {
    const cure = tried.find(({ spot }) => atTried.get(spot)?.includes(best) && !atTried.get(spot)?.includes(first));
    const [bestName, firstName] = [best, first].map((key) => stationLabel(stations[key].id));
    return {
      code: 'measure-point-misleads',
      severity: 'warning',
      key: row.box,
      message:
        `Box ${row.box} is measured to a point on ${roadName(plan.roads[measure.road])}, where ${firstName} is nearest. ` +
        `But ${bestName} is nearest to ${shareText(shareOf(best))} of its ${SHARE_NOUNS[basis]}, and ${firstName} to ${shareText(shareOf(first))}.`,
      position: measure.position,
      geometry: asArea(row.area),
      ...(cure?.spot && { fix: movePoint(plan, row.box, cure.point, cure.spot) }),
    };
  });
});
