import { coursesOf } from '../../analysis/submission/listing/courses';
import { groupBy } from '../../plan/group';
import type { Road } from '../../plan/types';
import type { MapFrame, XY } from './map-frame';
import { textWidth, type Labeller } from './map-labels';
import { INK } from './page';

/** In points to the mile. A close-up has room for larger names. */
const CLOSE_SCALE = 550;
const CLASS_ORDER = ['freeway', 'major', 'minor', 'local'];
/** In points: between the places that are tried, and between two copies of one name. */
const [STEP, REPEAT] = [5, 260];
/** The least share of a name's width that has its street under it. One that must be named may overhang more. */
const [LEAST_UNDER, LEAST_UNDER_WANTED] = [0.85, 0.45];
const LEAST_STRAIGHTNESS = 0.93;

interface LabelSpot {
  spot: XY;
  angle: number;
}

const distance = (a: XY, b: XY): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Points along a line, `STEP` apart or just under. */
function paced(line: readonly XY[]): XY[] {
  const along = [0];
  for (let i = 1; i < line.length; i++) along.push(along[i - 1] + distance(line[i - 1], line[i]));
  const length = along[along.length - 1];
  const count = Math.ceil(length / STEP);
  let i = 1;
  return Array.from({ length: count + 1 }, (_, step): XY => {
    const at = (length * step) / count;
    while (i < line.length - 1 && along[i] < at) i++;
    const share = (at - along[i - 1]) / (along[i] - along[i - 1]) || 0;
    return [0, 1].map((axis) => line[i - 1][axis] + (line[i][axis] - line[i - 1][axis]) * share) as XY;
  });
}

/** Where a street is straight for the width of its name, from the middle of what the frame shows outward. */
function placesAlong(frame: MapFrame, line: readonly XY[], width: number, leastUnder: number): LabelSpot[] {
  const points = paced(line);
  const span = Math.min(points.length - 1, Math.ceil(width / STEP));
  const places = points.slice(span).flatMap((to, i): LabelSpot | [] => {
    const [from, middle] = [points[i], points[i + (span >> 1)]];
    const chord = distance(from, to);
    const spot: XY = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const isStraight = chord >= LEAST_STRAIGHTNESS * (distance(from, middle) + distance(middle, to));
    const fits = isStraight && chord >= leastUnder * width && frame.shows(spot);
    return fits ? { spot, angle: Math.atan((to[1] - from[1]) / (to[0] - from[0])) } : [];
  });
  const offMiddle = (i: number): number => Math.abs(i - (places.length - 1) / 2);
  return [...places.keys()].sort((a, b) => offMiddle(a) - offMiddle(b)).map((i) => places[i]);
}

/** Names streets wherever along them there is room: the `wanted` first, then the main roads. A long one is named again. */
export function streetNames(
  frame: MapFrame,
  labeller: Labeller,
  roads: readonly Road[],
  wanted: readonly string[],
): string[] {
  const size = frame.pointsPerMile > CLOSE_SCALE ? 7 : 6;
  const named = [...roads.keys()].filter((i) => roads[i].name && CLASS_ORDER.includes(roads[i].class));
  const streets = [...groupBy(named, (i) => roads[i].name)]
    .map(([name, own]) => {
      const isWanted = wanted.includes(name);
      const [width, leastUnder] = [textWidth(name, size), isWanted ? LEAST_UNDER_WANTED : LEAST_UNDER];
      const courses = coursesOf(roads, own)
        .filter(({ miles }) => miles * frame.pointsPerMile >= width * leastUnder)
        .sort((a, b) => b.miles - a.miles);
      const places = courses.flatMap(({ line }) =>
        placesAlong(
          frame,
          line.map((position) => frame.place(position)),
          width,
          leastUnder,
        ),
      );
      const rank = isWanted ? -1 : Math.min(...own.map((i) => CLASS_ORDER.indexOf(roads[i].class)));
      return { name, places, rank, used: [] as XY[] };
    })
    // A short street has few places to choose from, so it chooses before a long one.
    .sort((a, b) => a.rank - b.rank || a.places.length - b.places.length);
  const nameOnce = ({ name, places, used }: (typeof streets)[0]): string => {
    for (const { spot, angle } of places) {
      if (used.some((other) => distance(spot, other) < REPEAT)) continue;
      const text = labeller.label([spot], name, { size, colour: wanted.includes(name) ? INK.text : INK.soft, angle });
      if (text && used.push(spot)) return text;
    }
    return '';
  };
  return [...streets.map(nameOnce), ...streets.filter(({ used }) => used.length > 0).map(nameOnce)];
}
