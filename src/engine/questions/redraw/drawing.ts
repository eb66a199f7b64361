import { addressNear } from '../../../analysis/redraw/address-near';
import { blocksUnder } from '../../../analysis/redraw/blocks';
import { fabricOf } from '../../../analysis/redraw/draft';
import { frontageArea } from '../../../analysis/redraw/frontage-area';
import type { AskedRange, RoadSide } from '../../../analysis/redraw/gesture';
import { snapPoint, traceRoads, type Snap } from '../../../analysis/redraw/sketching';
import { sideAt, streetPart } from '../../../analysis/redraw/street-part';
import { requireGrip } from '../../../analysis/redraw/tools/borders';
import { areaBoxesOf } from '../../../county/area-boxes';
import { boxesOf, type PlacedBox } from '../../../county/boxes';
import type { Fabric } from '../../../geo/fabric/patch';
import type { Grip } from '../../../geo/fabric/pull';
import { loadOverlay } from '../../../geo/overlay';
import type { Area, Line, LonLat } from '../../../geo/types';
import type { Plan } from '../../../plan/types';
import { onPlan, type Workbench } from '../../workbench';

const fabric = async (plan: Plan): Promise<Fabric> => fabricOf(plan, await loadOverlay());

export interface BoxToRedraw extends Pick<PlacedBox, 'id' | 'kind' | 'name' | 'agency' | 'agencyAssumed' | 'area'> {
  /** The spot that it is measured to. */
  measure: LonLat | null;
  hasOwnMeasure: boolean;
}

/** Null for a box that is gone, as after an undo. */
export function boxToRedraw({ plan }: Workbench, id: string): BoxToRedraw | null {
  const box = boxesOf(plan).byId.get(id);
  if (!box) return null;
  const { kind, name, agency, agencyAssumed, area, measure } = box;
  const hasOwnMeasure = areaBoxesOf(plan).all.some((row) => row.box === id && row.measure_lon !== null);
  return { id, kind, name, agency, agencyAssumed, area, measure: measure?.position ?? null, hasOwnMeasure };
}

/** The outlines of those of the boxes that have one. */
export function boxOutlines({ plan }: Workbench, ids: string[]): Area[] {
  return ids.map((id) => boxesOf(plan).byId.get(id)?.area).filter((area) => area !== null && area !== undefined);
}

export interface SketchStep {
  point: LonLat;
  reachMiles: number;
  /** The click before, to trace from along the roads. */
  traceFrom?: LonLat;
  /** The borders that are being dragged. */
  held?: Line[];
}

/** Where a pointer snaps to, and the line that leads there. */
export async function sketchStep({ plan }: Workbench, step: SketchStep): Promise<Snap & { line: Line }> {
  const snap = snapPoint(plan, await fabric(plan), step.point, step.reachMiles, step.held);
  return { ...snap, line: step.traceFrom ? traceRoads(plan, step.traceFrom, snap.position).slice(1) : [snap.position] };
}

export async function borderGrip({ plan }: Workbench, point: LonLat, reachMiles: number): Promise<Grip> {
  return requireGrip(await fabric(plan), point, reachMiles);
}

export async function blocksToPaint({ plan }: Workbench, stroke: Line, box: string): Promise<Area> {
  return blocksUnder(plan, await fabric(plan), stroke, box);
}

export const streetSideAt = onPlan(sideAt);

/** The land that would move with part of a street. */
export async function streetArea(
  { plan }: Workbench,
  part: RoadSide | AskedRange,
): Promise<{ name: string; area: Area; points: LonLat[] }> {
  const street = streetPart(plan, part);
  const area = frontageArea(plan, await loadOverlay(), street);
  return { name: street.name, area, points: street.points.map(({ lon, lat }) => [lon, lat]) };
}

/** The address that a click is on, or '' when it is on none. */
export const siteAddressAt = onPlan(addressNear);
