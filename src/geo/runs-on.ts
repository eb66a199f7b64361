import type { Line } from './types';

/**
 * The cosine of the least angle between a road's way in and its way out. Lines that leave closer together are one road
 * drawn twice, or the two sides of a divided road that ends there.
 */
const RUNS_ON = Math.cos(Math.PI / 3);

type Heading = [east: number, north: number];

export interface LineVertex {
  line: Line;
  vertex: number;
}

/** The directions in which a line leaves one of its vertices. */
function headingsAt({ line, vertex }: LineVertex): Heading[] {
  const [lon, lat] = line[vertex];
  return [-1, 1].flatMap((step): Heading[] => {
    for (let other = vertex + step; other >= 0 && other < line.length; other += step) {
      const east = (line[other][0] - lon) * Math.cos((lat * Math.PI) / 180);
      const north = line[other][1] - lat;
      const length = Math.hypot(east, north);
      if (length > 0) return [[east / length, north / length]];
    }
    return [];
  });
}

/** Whether lines that meet at one position lead through it, and do not just end there. */
export function runsOn(meeting: readonly LineVertex[]): boolean {
  const headings = meeting.flatMap(headingsAt);
  return headings.some((a) => headings.some((b) => a[0] * b[0] + a[1] * b[1] < RUNS_ON));
}
