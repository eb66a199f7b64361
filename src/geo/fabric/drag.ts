import { milesBetween } from '../measure';
import type { Line, LonLat } from '../types';
import type { Fabric } from './patch';
import { pull, type Grip } from './pull';
import { recut, type Recut } from './recut';
import { SLIVER_MILES } from './size';
import { Tally } from './tally';
import { segmentsOf } from './weld';

/** How many times a closed line goes anticlockwise round a point. */
function winding(loop: Line, [x, y]: LonLat): number {
  let turns = 0;
  for (const [a, b] of segmentsOf(loop)) {
    if (a[1] > y === b[1] > y) continue;
    if (x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) turns += b[1] > a[1] ? 1 : -1;
  }
  return turns;
}

/** Moves a border or corner. The land that it sweeps over goes to the area behind it, whoever had it. */
export function dragGrip(fabric: Fabric, grip: Grip, to: LonLat): Recut {
  const { path, spokes } = pull(grip, to);
  const end = path[path.length - 1];
  const patch = fabric.patch([...path, ...spokes.flatMap(({ line }) => line)]);
  // A short drag is meant, and must not be snapped back to where it began.
  const snapMiles = Math.min(SLIVER_MILES, milesBetween(grip.at, end) / 3);
  const sweeps = spokes.map(({ line, left, right }) => {
    const cut = patch.snap([end, line[line.length - 1]], snapMiles);
    return { left, right, cut, loop: [...cut, ...line.toReversed(), ...path, cut[0]] };
  });
  const faces = patch.faces(sweeps.map(({ cut }) => cut));
  const parties = spokes.flatMap(({ left, right }) => [left ?? [], right ?? []].flat());
  return recut(
    fabric,
    faces,
    (face) => {
      const gains = new Tally<string | null>();
      for (const { loop, left, right } of sweeps) {
        const turns = winding(loop, face.inside);
        gains.add(left, turns).add(right, -turns);
      }
      const [taker] = gains.ranked();
      return taker && face.owners.length > 0 ? [taker] : face.owners;
    },
    parties,
  );
}
