import { Delaunay } from 'd3-delaunay';
import { milesPerDegree } from './measure';
import { ringHolds, signedRingArea } from './ring';
import type { Area, Line, LonLat } from './types';

export interface LabelledPoint {
  position: LonLat;
  label: string;
}

type XY = [number, number];

/** The land ends about halfway to a fence of unlabelled sites this far outside the real ones. */
const FENCE_MILES = 0.6;
const FENCE_POST_MILES = 0.15;

/** Four sites on one circle would make a border touch itself. A fixed nudge of about a foot parts them. */
const nudge = (index: number, step: number): number => (((index * step) % 1) - 0.5) * 4e-4;

function fenceAround(points: XY[]): XY[] {
  const hullOf = (all: XY[]): XY[] => Array.from(Delaunay.from(all).hull, (index) => all[index]);
  const circle = Array.from({ length: 24 }, (_, i) => (i * Math.PI) / 12);
  const corners = hullOf(
    (points.length < 50 ? points : hullOf(points)).flatMap(([x, y]) =>
      circle.map((angle): XY => [x + FENCE_MILES * Math.cos(angle), y + FENCE_MILES * Math.sin(angle)]),
    ),
  );
  return corners.flatMap(([x, y], i) => {
    const [nextX, nextY] = corners[(i + 1) % corners.length];
    const posts = Math.ceil(Math.hypot(nextX - x, nextY - y) / FENCE_POST_MILES);
    return Array.from({ length: posts }, (_, p): XY => [x + ((nextX - x) * p) / posts, y + ((nextY - y) * p) / posts]);
  });
}

function assemble(rings: Line[]): Area {
  const parts = rings
    .filter((ring) => signedRingArea(ring) > 0)
    .sort((a, b) => signedRingArea(a) - signedRingArea(b))
    .map((ring) => [ring]);
  for (const hole of rings.filter((ring) => signedRingArea(ring) < 0)) {
    parts.find(([outer]) => ringHolds(outer, hole[0]))?.push(hole);
  }
  return parts.reverse();
}

/**
 * Gives every spot of land to the label of its nearest site. Neighbours share their border's vertices exactly, because
 * each is the centre of one triangle of the sites' Delaunay triangulation.
 */
export function territories(sites: readonly LabelledPoint[]): Map<string, Area> {
  if (sites.length === 0) return new Map();
  const [lon0, lat0] = sites[0].position;
  const [east, north] = milesPerDegree(lat0);
  const real = sites.map(({ position: [lon, lat] }, i): XY => [
    (lon - lon0) * east + nudge(i, Math.SQRT2),
    (lat - lat0) * north + nudge(i, Math.PI),
  ]);
  const delaunay = Delaunay.from(real.concat(fenceAround(real)));
  const { triangles, halfedges } = delaunay;
  const centres = delaunay.voronoi().circumcenters;
  const labelAt = (halfedge: number): string | undefined => sites[triangles[halfedge]]?.label;
  const next = (halfedge: number): number => (halfedge % 3 === 2 ? halfedge - 2 : halfedge + 1);

  const rings = new Map<string, Line[]>();
  const traced = new Uint8Array(triangles.length);
  for (let start = 0; start < triangles.length; start++) {
    const label = labelAt(start);
    if (label === undefined || traced[start] || labelAt(next(start)) === label) continue;
    // Each half-edge on the way runs from a site of this label to a site of another.
    const ring: Line = [];
    for (let halfedge = start; !traced[halfedge];) {
      traced[halfedge] = 1;
      const triangle = Math.floor(halfedge / 3);
      ring.push([lon0 + centres[2 * triangle] / east, lat0 + centres[2 * triangle + 1] / north]);
      const onward = next(halfedges[halfedge]);
      halfedge = labelAt(next(onward)) === label ? next(onward) : onward;
    }
    const found = rings.get(label) ?? [];
    found.push([...ring, ring[0]]);
    rings.set(label, found);
  }
  return new Map([...rings].map(([label, found]) => [label, assemble(found)]));
}
