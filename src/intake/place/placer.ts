import { partsOf } from '../../formats/geometry';
import type { Note, SourceLayer } from '../../formats/source';
import { centreOf } from '../../geo/area';
import type { Area, Bounds, Line, LonLat } from '../../geo/types';
import type { Conversion } from '../conversion';
import { parseCoordinate } from '../values/degrees';
import { extentOf, medianOf, writtenPair } from './extent';
import {
  INHABITED,
  isInside,
  isOnEarth,
  slipOf,
  surroundings,
  SWAPPED,
  UNITED_STATES,
  UNSIGNED,
  type Project,
  type Slip,
} from './orient';
import { couldBeDegrees } from './system';

/** About half an inch. Converted coordinates carry digits that mean nothing, and would double a plan's size. */
const rounded = (degrees: number): number => Math.round(degrees * 1e7) / 1e7;

export const AS_WRITTEN: Project = ([x, y]) => [x, y];

/** Puts a layer's rows on the map, in WGS84. */
export class Placer {
  /** What concerns the whole layer. */
  readonly notes: Note[] = [];
  /** Where nearly all of the layer lies. */
  readonly bounds: Bounds | null;
  private readonly project: Project;
  private readonly slips: Slip[];
  private readonly expected: Bounds[];
  /** A map layer is wrong all through or not at all, while a typed list may be wrong in one row. */
  private readonly layerSlip: Slip | null;

  constructor(
    layer: SourceLayer,
    positions: number[][],
    { project, geographic }: { project: Project; geographic: boolean },
    private readonly target: Bounds | null,
  ) {
    this.project = geographic ? project : (xy) => project(xy).map(rounded) as LonLat;
    const isDrawn = layer.shape === 'line' || layer.shape === 'area';
    this.slips = geographic && !isDrawn ? [SWAPPED, ...UNSIGNED] : [SWAPPED];
    this.expected = target ? [surroundings(target)] : layer.shape || !geographic ? INHABITED : UNITED_STATES;
    const slipAt = (xy: number[]): Slip | null => slipOf(xy, this.project, this.slips, this.expected);
    this.layerSlip = layer.shape && positions.length ? slipAt(medianOf(positions)) : null;
    if (this.layerSlip) this.notes.push({ kind: 'repaired', message: this.layerSlip.note, rows: [] });
    const placed = positions.map((xy) => this.project((layer.shape ? this.layerSlip : slipAt(xy))?.undo(xy) ?? xy));
    this.bounds = extentOf(placed.filter(isOnEarth));
    if (isDrawn && target && placed.length && !placed.some((position) => isInside(position, this.expected[0]))) {
      this.notes.push({ kind: 'warning', message: 'It lies far from the other layers.', rows: [] });
    }
  }

  readonly move = (xy: number[]): LonLat => this.project(this.layerSlip?.undo(xy) ?? xy);

  /** Where a pair of coordinates lies, without a note of any slip. */
  rough(xy: number[]): LonLat {
    if (this.layerSlip) return this.move(xy);
    const [project, slips] = couldBeDegrees(xy) ? [AS_WRITTEN, [SWAPPED, ...UNSIGNED]] : [this.project, this.slips];
    return project(slipOf(xy, project, slips, this.expected)?.undo(xy) ?? xy);
  }

  /** The current row's lines. Parts with no length or off the globe are noted and left out. */
  lines(row: Conversion): Line[] {
    return partsOf(row.geometry).line.flatMap((part) => {
      const line = part.map(this.move);
      if (!line.every(isOnEarth)) row.note('skipped', 'Lines with coordinates that are not on the globe were skipped.');
      else if (line.some(([lon, lat]) => lon !== line[0][0] || lat !== line[0][1])) return [line];
      else row.note('skipped', 'Lines with no length were skipped.');
      return [];
    });
  }

  area(row: Conversion): Area | null {
    const area = partsOf(row.geometry).area.flatMap((part): Area => {
      const rings = part.map((ring) => ring.map(this.move));
      const usable = rings.filter((ring) => ring.length > 3 && ring.every(isOnEarth));
      if (usable.length < rings.length) {
        row.note('skipped', 'Outlines with under three corners, or with coordinates not on the globe, were skipped.');
      }
      return usable.length && usable[0] === rings[0] ? [usable] : [];
    });
    return area.length ? area : null;
  }

  /** From the row's point, else its columns, else the middle of its area. Undefined once the row is rejected. */
  point(row: Conversion, orMiddle = true): LonLat | null | undefined {
    const { point } = partsOf(row.geometry);
    if (point.length > 1) row.note('assumed', 'The first of several points was taken as the place.');
    if (point.length && (point[0][0] || point[0][1]))
      return this.checked(row, '', this.move(point[0]), point[0].join(', '));
    const area = orMiddle ? this.area(row) : null;
    if (!area) return this.pair(row, ['lon', 'lat']);
    row.note('assumed', 'The middle of an outline was taken as the place.');
    return centreOf(area).map(rounded) as LonLat;
  }

  /** The position in two columns, which are degrees or else in the layer's own system. */
  pair(row: Conversion, fields: [string, string]): LonLat | null | undefined {
    const xy = writtenPair(row, fields);
    if (xy === null) return null;
    const written = (): string => [...new Set([1, 0].map((axis) => row.text(fields[axis])))].join(', ');
    if (!xy) {
      const blank = fields.find((field) => !row.text(field));
      if (blank) row.reject(blank, 'one of the two coordinates is blank');
      else
        row.reject(
          fields[parseCoordinate(row.text(fields[0])) === null ? 0 : 1],
          'the coordinates cannot be read',
          written(),
        );
      return undefined;
    }
    const [project, slips] = couldBeDegrees(xy) ? [AS_WRITTEN, [SWAPPED, ...UNSIGNED]] : [this.project, this.slips];
    const slip = slipOf(xy, project, slips, this.expected);
    if (slip) row.note('repaired', slip.note);
    const position = project(slip?.undo(xy) ?? xy);
    return this.checked(row, fields[0], position, isOnEarth(position) ? '' : written());
  }

  private checked(row: Conversion, field: string, position: LonLat, written: string): LonLat | undefined {
    if (!isOnEarth(position)) {
      row.reject(field, 'the coordinates are not on the globe', written);
      return undefined;
    }
    if (this.target && !isInside(position, this.expected[0]))
      row.note('warning', 'Places lie far from the other layers.');
    return position;
  }
}
