import { areaHolds } from '../area';
import { FEET_PER_MILE, milesBetween } from '../measure';
import type { Overlay } from '../overlay';
import type { Area, Line } from '../types';
import { Fabric, Patch, type Face } from './patch';
import { widthMiles } from './size';
import { Tally } from './tally';
import { weld } from './weld';

/** A line that ends this near another meets it. */
const MEETING_MILES = 3 / FEET_PER_MILE;
/** A median, or the verge where a border is drawn just behind a street, is narrower than this and is no block. */
const VERGE_MILES = 60 / FEET_PER_MILE;

/** Each verge goes with the block that it has the longest side on. Null when there are none. */
function withVerges(faces: readonly Face[]): Face[][] | null {
  const groupOf = new Map(faces.flatMap((face) => (widthMiles(face.rings) < VERGE_MILES ? [] : [[face, [face]]])));
  const blocks = [...groupOf.values()];
  if (blocks.length === faces.length) return null;
  for (;;) {
    const joins = faces.flatMap((verge) => {
      const sides = new Tally<Face[] | undefined>();
      if (!groupOf.has(verge))
        for (const { across, miles } of verge.edges) sides.add(groupOf.get(across ?? verge), miles);
      const group = sides.ranked().find(Boolean);
      return group ? { verge, group } : [];
    });
    if (joins.length === 0) return [...blocks, ...faces.filter((face) => !groupOf.has(face)).map((face) => [face])];
    for (const { verge, group } of joins) {
      group.push(verge);
      groupOf.set(verge, group);
    }
  }
}

/** The pieces that lines cut an area into. */
export function cutIntoBlocks(overlay: Overlay, area: Area, lines: readonly Line[]): Face[] {
  const patch = new Patch(new Fabric(overlay, new Map([['', area]])), ['']);
  const facesOf = (cuts: Line[]): Face[] => patch.faces(cuts).filter((face) => face.owners.length > 0);
  const cuts = weld(lines, MEETING_MILES).map((line) => patch.snap(line));
  // A verge is cut at each junction, so that every block takes only its own length of it.
  const crossCuts = [...new Set(cuts.flatMap((line) => [line[0], line[line.length - 1]]))].flatMap((end) => {
    const foot = patch.nearestOn('', end, VERGE_MILES);
    return milesBetween(end, foot) > MEETING_MILES && areaHolds(area, end) ? [[end, foot]] : [];
  });
  const faces = facesOf([...cuts, ...crossCuts]);
  const groups = withVerges(faces);
  if (!groups) return faces;
  return facesOf(
    groups.flatMap((group) =>
      group.length > 1 ? overlay.dissolve(group.map(({ rings }) => rings)).flat() : group[0].rings,
    ),
  );
}
