import type { Content } from 'pdfmake/interfaces';
import { networkOf } from '../../county/network';
import { stationsOf } from '../../county/stations';
import type { Area, Bounds, Line, LonLat } from '../../geo/types';
import { creditOf, OSM_CREDIT } from '../../plan/credit';
import { stationBadge } from '../../plan/station-names';
import type { Plan, Road, RoadClass } from '../../plan/types';
import { MapFrame, type XY } from './map-frame';
import { Labeller, svgText, textWidth } from './map-labels';
import { badge, dot, drawn, legendOf, type LegendItem, type Stroke } from './map-marks';
import { INK, PAGE_WIDTH } from './page';
import { streetNames } from './street-names';

/** What a report draws over the plan's roads, water and stations. */
export interface PaperMap {
  bounds: Bounds;
  /** In points. */
  width?: number;
  height: number;
  /** `opacity` is the fill's. */
  areas?: (Stroke & { area: Area; opacity?: number })[];
  lines?: (Stroke & { lines: readonly Line[] })[];
  /** With no radius, only the label is drawn. Earlier labels get the better places. A site's may stand to one side, where an area's would land in its neighbour. */
  points?: { position: LonLat; colour: string; radius?: number; label?: string; isSite?: boolean }[];
  /** The points are many, and leave the stations' numbers legible. */
  pointsUnderStations?: boolean;
  legend?: LegendItem[];
  /** The streets whose names matter most. */
  streets?: readonly string[];
  /** For a map of a whole county, where they would only crowd it. */
  hideStreetNames?: boolean;
}

const WATER = '#c4dcec';
const NOT_DRIVEN: Stroke = { colour: '#9a5b2e', width: 0.6, dashed: true };
const ROAD_STROKES: [RoadClass[], Stroke][] = [
  [['local', 'service'], { colour: '#b4b9c0', width: 0.45 }],
  [['minor', 'ramp'], { colour: '#9aa1aa', width: 0.75 }],
  [['major', 'freeway'], { colour: '#858d98', width: 1.15 }],
];

function stationBadges(plan: Plan, frame: MapFrame, labeller: Labeller): string[] {
  return stationsOf(plan).all.flatMap(({ id, position }) => {
    const spot = position && frame.place(position);
    if (!spot || !frame.shows(spot)) return [];
    labeller.claim(spot, stationBadge(id), { size: 9 }, true);
    return badge(spot, stationBadge(id), INK.accent);
  });
}

/** The dots, which take their room before any label does, and then the labels. */
function pointMarks(points: NonNullable<PaperMap['points']>, frame: MapFrame, labeller: Labeller): string[] {
  const shown = points
    .map((point) => ({ ...point, spot: frame.place(point.position) }))
    .filter(({ spot }) => frame.shows(spot));
  for (const { spot, radius } of shown) if (radius) labeller.claim(spot, 'o', { size: 2 * radius }, true);
  const labels = shown.map(({ spot: [x, y], colour, radius, label, isSite }) => {
    if (!label) return '';
    const [off, aside] = [(radius ?? 5) + 6, textWidth(label, 8) / 2 + 12];
    const spots: XY[] = [
      [x, y],
      [x, y + off],
      [x, y - off],
      ...(isSite ? [aside, -aside].map((by): XY => [x + by, y]) : []),
      [x, y + 2 * off],
      [x, y - 2 * off],
    ];
    return labeller.label(spots, label, { size: 8, bold: true, colour });
  });
  return [...labels, ...shown.map(({ spot, radius, colour }) => (radius ? dot(spot, radius, colour) : ''))];
}

function scaleBar(frame: MapFrame, labeller: Labeller): string {
  const miles =
    [50, 20, 10, 5, 2, 1, 0.5, 0.25, 0.1].find((one) => one * frame.pointsPerMile <= frame.width / 4) ?? 0.05;
  const [length, y] = [miles * frame.pointsPerMile, frame.height - 8];
  const [spot, text]: [XY, string] = [[8 + length / 2, y - 6], `${miles} ${miles === 1 ? 'mile' : 'miles'}`];
  labeller.claim(spot, text, { size: 9 }, true);
  labeller.claim([frame.width - 12, 18], 'North', { size: 9, angle: Math.PI / 2 }, true);
  const north = `M${frame.width - 12} 28v-12l-2.5 5m2.5-5l2.5 5`;
  return [
    drawn(`M8 ${y - 3}v3h${length}v-3${north}`, { colour: INK.text, width: 0.8 }),
    svgText(spot, text, { size: 7 }),
    svgText([frame.width - 12, 10], 'N', { size: 7, bold: true }),
  ].join('');
}

/** On the map itself as well as in the footer, so that it stays with a map that is cut out for a slide. */
function credit(frame: MapFrame, labeller: Labeller): string {
  const lettering = { size: 6.5 };
  const spot: XY = [frame.width - textWidth(OSM_CREDIT, lettering.size) / 2 - 2, frame.height - 7];
  labeller.claim(spot, OSM_CREDIT, lettering, true);
  return svgText(spot, OSM_CREDIT, lettering);
}

/** A vector map with a scale bar, a north arrow, street names and a legend. */
export function paperMap(plan: Plan, map: PaperMap): Content {
  const { width = PAGE_WIDTH, height, areas = [], lines = [], points = [] } = map;
  const frame = new MapFrame(map.bounds, width, height);
  const labeller = new Labeller(frame);
  const roads = networkOf(plan)
    .index.touching(frame.bounds)
    .map((index): Road => plan.roads[index]);
  const open = roads.filter(({ status }) => status === 'open');
  const undriven = roads.filter(({ status }) => status !== 'open').map(({ line }) => line);
  // Roads are hairlines on a county's map, and gain weight in a close-up.
  const weight =
    Math.min(1, 0.45 + frame.pointsPerMile / 150) + Math.min(1.2, Math.max(0, frame.pointsPerMile - 150) / 250);
  const [stations, scale] = [stationBadges(plan, frame, labeller), scaleBar(frame, labeller)];
  const credited = creditOf(plan) && credit(frame, labeller);
  const marks = pointMarks(points, frame, labeller);
  const layers = [
    ...plan.water.map(({ line, area }) =>
      area
        ? drawn(frame.path(area.flat()), { colour: WATER, width: 0 }, 1)
        : drawn(frame.path(line ? [line] : []), { colour: WATER, width: 0.9 }),
    ),
    ...areas.map((one) => drawn(frame.path(one.area.flat()), { ...one, width: 0 }, one.opacity ?? 0.15)),
    ...ROAD_STROKES.map(([classes, { colour, width = 1 }]) =>
      drawn(frame.path(open.filter((road) => classes.includes(road.class)).map((road) => road.line)), {
        colour,
        width: width * weight,
      }),
    ),
    ...(undriven.length > 0 ? [drawn(frame.path(undriven), NOT_DRIVEN)] : []),
    ...areas.map((one) => drawn(frame.path(one.area.flat()), one)),
    ...lines.map((one) => drawn(frame.path(one.lines), one)),
    ...(map.hideStreetNames ? [] : streetNames(frame, labeller, roads, map.streets ?? [])),
    ...(map.pointsUnderStations ? [...marks, ...stations] : [...stations, ...marks]),
    scale,
    credited,
  ];
  const station: LegendItem = { label: 'Station', colour: INK.accent, mark: 'station' };
  const dashes: LegendItem[] =
    undriven.length > 0 ? [{ label: 'Not driven', colour: NOT_DRIVEN.colour, mark: 'dashed' }] : [];
  const legend = legendOf([...(map.legend ?? []), ...dashes, ...(stations.length > 0 ? [station] : [])], width);
  const rectangle = `<rect x="0.3" y="0.3" width="${width - 0.6}" height="${height - 0.6}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height + legend.height}">
    <clipPath id="frame">${rectangle}/></clipPath><g clip-path="url(#frame)">${layers.join('')}</g>
    ${rectangle} fill="none" stroke="${INK.soft}" stroke-width="0.6"/><g transform="translate(0 ${height})">${legend.svg}</g></svg>`;
  return { svg, width, marginBottom: 6 };
}
