import type { Content } from 'pdfmake/interfaces';
import { networkOf } from '../../analysis/county/network';
import { stationsOf } from '../../analysis/county/stations';
import type { Area, Bounds, Line, LonLat } from '../../geo/types';
import { stationBadge } from '../../plan/station-names';
import type { Plan, Road, RoadClass } from '../../plan/types';
import { MapFrame, type XY } from './map-frame';
import { Labeller, svgText, textWidth } from './map-labels';
import { INK, PAGE_WIDTH } from './page';

interface Stroke {
  colour: string;
  /** In points. */
  width?: number;
  dashed?: boolean;
}

/** What a report draws over the plan's roads, water and stations. */
export interface PaperMap {
  bounds: Bounds;
  /** In points. */
  width?: number;
  height: number;
  /** `opacity` is the fill's. */
  areas?: (Stroke & { area: Area; opacity?: number })[];
  lines?: (Stroke & { lines: readonly Line[] })[];
  /** With no radius, only the label is drawn. Earlier labels get the better places. */
  points?: { position: LonLat; colour: string; radius?: number; label?: string }[];
  legend?: { label: string; colour: string; mark: 'line' | 'dashed' | 'area' | 'point' }[];
  /** For a map of a whole county, where they would only crowd it. */
  hideStreetNames?: boolean;
}

const WATER = '#c4dcec';
const ROAD_STROKES: [RoadClass[], Stroke][] = [
  [['local', 'service'], { colour: '#b4b9c0', width: 0.45 }],
  [['minor', 'ramp'], { colour: '#9aa1aa', width: 0.75 }],
  [['major', 'freeway'], { colour: '#858d98', width: 1.15 }],
];

function drawn(path: string, { colour, width = 1.2, dashed }: Stroke, fillOpacity = 0): string {
  const fill = fillOpacity ? `fill="${colour}" fill-opacity="${fillOpacity}" fill-rule="evenodd"` : 'fill="none"';
  const stroke = width
    ? `stroke="${colour}" stroke-width="${width}" stroke-linejoin="round" ${dashed ? 'stroke-dasharray="3 2"' : 'stroke-linecap="round"'}`
    : '';
  return path && `<path d="${path}" ${fill} ${stroke}/>`;
}

const dot = ([x, y]: XY, radius: number, colour: string): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${colour}" stroke="#fff" stroke-width="${radius / 4}"/>`;

function stationBadges(plan: Plan, frame: MapFrame, labeller: Labeller): string[] {
  return stationsOf(plan).all.flatMap(({ id, position }) => {
    const spot = position && frame.place(position);
    if (!spot || !frame.shows(spot)) return [];
    const [text, lettering] = [stationBadge(id), { size: 6.5, bold: true, colour: '#fff' }];
    const width = textWidth(text, lettering.size) + 5;
    labeller.claim(spot, text, { size: 9 }, true);
    const badge = `<rect x="${spot[0] - width / 2}" y="${spot[1] - 5}" width="${width}" height="10" rx="2.5" fill="${INK.accent}" stroke="#fff" stroke-width="0.6"/>`;
    return badge + svgText(spot, text, lettering, false);
  });
}

function scaleBar(frame: MapFrame, labeller: Labeller): string {
  const miles =
    [50, 20, 10, 5, 2, 1, 0.5, 0.25, 0.1].find((one) => one * frame.pointsPerMile <= frame.width / 4) ?? 0.05;
  const [length, y] = [miles * frame.pointsPerMile, frame.height - 8];
  const [spot, text]: [XY, string] = [[8 + length / 2, y - 6], `${miles} ${miles === 1 ? 'mile' : 'miles'}`];
  labeller.claim(spot, text, { size: 9 }, true);
  const north = `M${frame.width - 12} 28v-12l-2.5 5m2.5-5l2.5 5`;
  return [
    drawn(`M8 ${y - 3}v3h${length}v-3${north}`, { colour: INK.text, width: 0.8 }),
    svgText(spot, text, { size: 7 }),
    svgText([frame.width - 12, 10], 'N', { size: 7, bold: true }),
  ].join('');
}

function legendOf(items: NonNullable<PaperMap['legend']>, width: number): { svg: string; height: number } {
  let [x, y] = [2, 9];
  const parts = items.map(({ label, colour, mark }) => {
    const room = 28 + textWidth(label, 7.5) * 0.9;
    if (x + room > width) [x, y] = [2, y + 12];
    const sample =
      mark === 'point'
        ? dot([x + 7, y], 3.2, colour)
        : mark === 'area'
          ? drawn(`M${x} ${y - 3.5}h14v7h-14z`, { colour, width: 0.8 }, 0.25)
          : drawn(`M${x} ${y}h14`, { colour, width: 2, dashed: mark === 'dashed' });
    const text = svgText([x + 18, y], label, { size: 7.5 }, false).replace('"middle"', '"start"');
    x += room;
    return sample + text;
  });
  return { svg: parts.join(''), height: y + 6 };
}

/** A vector map with a scale bar, a north arrow, street names and a legend. */
export function paperMap(plan: Plan, map: PaperMap): Content {
  const { width = PAGE_WIDTH, height, areas = [], lines = [], points = [] } = map;
  const frame = new MapFrame(map.bounds, width, height);
  const labeller = new Labeller(frame);
  const roads = networkOf(plan)
    .index.touching(frame.bounds)
    .map((index): Road => plan.roads[index]);
  const thinning = Math.min(1, 0.45 + frame.pointsPerMile / 150);
  const furniture = [...stationBadges(plan, frame, labeller), scaleBar(frame, labeller)];
  const marks = points.map(({ position, colour, radius, label }) => {
    const [x, y] = frame.place(position);
    const off = (radius ?? 4) + 6;
    const spots: XY[] = [
      ...(radius ? [] : [[x, y] as XY]),
      [x, y + off],
      [x, y - off],
      [x, y + 2 * off],
      [x, y - 2 * off],
    ];
    return (
      (radius ? dot([x, y], radius, colour) : '') +
      (label ? labeller.label(spots, label, { size: 8, bold: true, colour }) : '')
    );
  });
  const layers = [
    ...plan.water.map(({ line, area }) =>
      area
        ? drawn(frame.path(area.flat()), { colour: WATER, width: 0 }, 1)
        : drawn(frame.path(line ? [line] : []), { colour: WATER, width: 0.9 }),
    ),
    ...areas.map((one) => drawn(frame.path(one.area.flat()), { ...one, width: 0 }, one.opacity ?? 0.15)),
    ...ROAD_STROKES.map(([classes, { colour, width = 1 }]) =>
      drawn(frame.path(roads.filter((road) => classes.includes(road.class)).map((road) => road.line)), {
        colour,
        width: width * thinning,
      }),
    ),
    ...areas.map((one) => drawn(frame.path(one.area.flat()), one)),
    ...lines.map((one) => drawn(frame.path(one.lines), one)),
    ...(map.hideStreetNames ? [] : labeller.streetNames(roads)),
    ...marks,
    ...furniture,
  ];
  const legend = legendOf([...(map.legend ?? []), { label: 'Station', colour: INK.accent, mark: 'point' }], width);
  const rectangle = `<rect x="0.3" y="0.3" width="${width - 0.6}" height="${height - 0.6}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height + legend.height}">
    <clipPath id="frame">${rectangle}/></clipPath><g clip-path="url(#frame)">${layers.join('')}</g>
    ${rectangle} fill="none" stroke="${INK.soft}" stroke-width="0.6"/><g transform="translate(0 ${height})">${legend.svg}</g></svg>`;
  return { svg, width, marginBottom: 6 };
}
