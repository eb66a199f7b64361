import { boxesOf, type PlacedBox } from '../../county/boxes';
import { areaHolds } from '../../geo/area';
import type { Recut } from '../../geo/fabric/recut';
import { Tally } from '../../geo/fabric/tally';
import type { Area, LonLat } from '../../geo/types';
import { clusters } from '../../plan/group';
import { positionOf } from '../../plan/position';
import { newRow } from '../../plan/schema';
import type { Box } from '../../plan/types';
import type { Draft } from './draft';
import { guideFollows } from './guide/follow';
import { forgetBox, inheritSetup } from './references';

/** The box that gave most of another's new land. */
export function parentOf({ plan }: Draft, { moved }: Recut, id: string): PlacedBox | undefined {
  const givers = new Tally<string>();
  for (const { from, to, squareMiles } of moved)
    if (to === id) for (const giver of from) givers.add(giver, squareMiles);
  return boxesOf(plan).byId.get(givers.ranked()[0]);
}

function heirOf({ moved }: Recut, id: string): string {
  const takers = new Tally<string>();
  for (const { from, to, squareMiles } of moved) if (from.includes(id)) takers.add(to, squareMiles);
  return takers.ranked()[0] ?? '';
}

/** The same cut, with the real numbers of the boxes that it makes in place of their stand-ins. */
export function withNumbers({ areas, moved }: Recut, numbers: ReadonlyMap<string, string>): Recut {
  const numberOf = (id: string): string => numbers.get(id) ?? id;
  return {
    areas: new Map([...areas].map(([id, area]) => [numberOf(id), area])),
    moved: moved.map((piece) => ({ ...piece, to: numberOf(piece.to) })),
  };
}

/** With no position, the box is measured to its centre. */
export function withMeasurePoint(row: Box, position: LonLat | null): Box {
  return { ...row, measure_lon: position?.[0] ?? null, measure_lat: position?.[1] ?? null };
}

/** Parts that meet at a corner are one. */
const separateParts = (area: Area): number =>
  clusters(
    area.map((rings) => new Set(rings.flat().map(String))),
    (a, b) => [...a].some((vertex) => b.has(vertex)),
  ).length;

function withArea(draft: Draft, row: Box, area: Area): Box {
  const parts = area.length > 1 ? separateParts(area) : 1;
  if (parts > 1 && parts > separateParts(draft.fabric.areas.get(row.box) ?? [])) {
    draft.notes.push(`Box ${row.box} is now in ${parts} separate parts, which share one measure point and one card.`);
  }
  const point = positionOf(row.measure_lon, row.measure_lat);
  if (!point || areaHolds(area, point) || !draft.fabric.at(point).includes(row.box)) return { ...row, area };
  draft.notes.push(`Box ${row.box}’s measure point was on the land that it gave up, so it is measured to its centre.`);
  return withMeasurePoint({ ...row, area }, null);
}

/** Writes the new outlines. A box that had several rows gets one, and a box with no land left is removed. */
export function writeAreas(draft: Draft, { areas }: Recut): void {
  const written = new Set<string>();
  draft.rewrite('boxes', (row) => {
    const area = areas.get(row.box);
    if (!area) return row;
    if (area.length === 0 || written.has(row.box)) return [];
    written.add(row.box);
    return withArea(draft, row, area);
  });
}

function addBox(draft: Draft, id: string, area: Area, parent: PlacedBox | undefined): void {
  const agency = parent && !parent.agencyAssumed ? parent.agency : '';
  draft.add('boxes', [
    newRow('boxes', { box: id, area, agency, name: parent?.name ?? '', talkgroup: parent?.talkgroup ?? '' }),
  ]);
  if (!parent) return;
  inheritSetup(draft, parent, id);
  draft.notes.push(`Box ${id} starts with the ${agency && 'agency, '}setup and cards of box ${parent.id}.`);
}

/** Puts a cut of the fabric into the plan, with all that follows from it. */
export function takeArea(draft: Draft, cut: Recut): void {
  writeAreas(draft, cut);
  guideFollows(draft, cut.moved);
  for (const [id, area] of cut.areas) {
    if (!draft.fabric.areas.has(id)) addBox(draft, id, area, parentOf(draft, cut, id));
  }
  for (const [id, area] of cut.areas) {
    const box = boxesOf(draft.plan).byId.get(id);
    if (!box || area.length > 0) continue;
    draft.notes.push(`Box ${id} has no land left, so it is removed.`);
    forgetBox(draft, box, heirOf(cut, id));
  }
}
