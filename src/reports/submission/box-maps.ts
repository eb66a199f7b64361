import type { Content } from 'pdfmake/interfaces';
import { clusters } from '../../plan/group';
import { areaBoxesOf } from '../../analysis/county/area-boxes';
import { boxesOf } from '../../analysis/county/boxes';
import type { Handover } from '../../analysis/submission/ground';
import type { Submission } from '../../analysis/submission/submission';
import { areaBounds, areaHolds, centreOf } from '../../geo/area';
import { boundsOf, padBounds } from '../../geo/measure';
import type { Area, Bounds, LonLat } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { paperMap, type PaperMap } from '../pdf/map';
import { MapFrame } from '../pdf/map-frame';
import { INK, PAGE_WIDTH, SERIES } from '../pdf/page';
import { subheading, type Chapter } from './parts';

const FULL_HEIGHT = 610;
const HALF_HEIGHT = 272;
/** The last of the series is the grey of other boxes. */
const COLOURS = SERIES.slice(0, -1);
const OTHER_BOXES = '#5b6470';
const SITE_MILES = 0.15;
/** Ground this close together shares a close-up. */
const NEAR_MILES = 0.15;
/** A close-up is drawn only when it is at least this much larger. */
const LEAST_ENLARGEMENT = 1.25;
/** In points. A box smaller than this has no room for the names of its streets. */
const LEAST_BOX = 90;
const GRID = 14;

interface View {
  bounds: Bounds;
  height: number;
}

const cornersOf = ([west, south, east, north]: Bounds): LonLat[] => [
  [west, south],
  [east, north],
];
const meet = (a: Bounds, b: Bounds): boolean => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
const frameOf = ({ bounds, height }: View): MapFrame => new MapFrame(bounds, PAGE_WIDTH, height);

/** The middle of as much of an area as the frame shows. Null when that is too little to carry a label. */
function labelSpot(area: Area, frame: MapFrame): LonLat | null {
  const [west, south, east, north] = frame.bounds;
  if (cornersOf(areaBounds(area)).every((corner) => frame.shows(frame.place(corner)))) return centreOf(area);
  const inside = Array.from({ length: GRID * GRID }, (_, i): LonLat => {
    const [across, up] = [i % GRID, Math.floor(i / GRID)].map((step) => (step + 0.5) / GRID);
    return [west + across * (east - west), south + up * (north - south)];
  }).filter((spot) => areaHolds(area, spot));
  const [lon, lat] = [0, 1].map((axis) => inside.reduce((sum, spot) => sum + spot[axis], 0) / inside.length);
  return inside.length < 3 ? null : areaHolds(area, [lon, lat]) ? [lon, lat] : inside[inside.length >> 1];
}

/** A box has one colour on every map, before and after. */
function boxMap(plan: Plan, ids: readonly string[], ground: readonly Handover[], view: View): Content {
  const frame = frameOf(view);
  const areaIds = ids.filter((id) => boxesOf(plan).byId.get(id)?.kind !== 'special');
  const colourOf = (box: string): string => COLOURS[areaIds.indexOf(box) % COLOURS.length];
  const inSight = areaBoxesOf(plan).all.filter(({ area }) => meet(areaBounds(area), frame.bounds));
  const [own, others] = [true, false].map((wanted) => inSight.filter(({ box }) => ids.includes(box) === wanted));
  const sites = ids.flatMap((id) => {
    const { kind, position } = boxesOf(plan).byId.get(id) ?? {};
    return kind === 'special' && position && frame.shows(frame.place(position)) ? { id, position } : [];
  });
  const labels = [...own, ...others].flatMap(({ box, area }) => {
    const [position, isOwn] = [labelSpot(area, frame), ids.includes(box)];
    return position ? { position, colour: isOwn ? INK.text : OTHER_BOXES, label: isOwn ? `BOX ${box}` : box } : [];
  });
  const legend: PaperMap['legend'] = [
    ...(areaIds.length <= COLOURS.length
      ? own.map(({ box }) => ({ label: `Box ${box}`, colour: colourOf(box), mark: 'area' as const }))
      : [{ label: 'Shaded: the boxes in this document', colour: COLOURS[0], mark: 'area' as const }]),
    ...(ground.length > 0 ? [{ label: 'Ground that changes box', colour: INK.text, mark: 'dashed' as const }] : []),
    ...(others.length > 0 ? [{ label: 'Other boxes', colour: OTHER_BOXES, mark: 'line' as const }] : []),
    ...(sites.length > 0 ? [{ label: 'Special box', colour: INK.danger, mark: 'point' as const }] : []),
  ];
  return paperMap(plan, {
    ...view,
    legend,
    areas: [
      ...others.map(({ area }) => ({ area, colour: OTHER_BOXES, width: 0.7, opacity: 0 })),
      ...own.map(({ box, area }) => ({ area, colour: colourOf(box), width: 1.8, opacity: 0.13 })),
    ],
    lines: [{ lines: ground.flatMap(({ area }) => area.flat()), colour: INK.text, width: 1.3, dashed: true }],
    points: [...labels, ...sites.map(({ id, position }) => ({ position, colour: INK.danger, radius: 3, label: id }))],
  });
}

function boundsOfBoxes(plans: readonly Plan[], ids: readonly string[]): Bounds | null {
  const boxes = plans.flatMap((plan) => ids.flatMap((id) => boxesOf(plan).byId.get(id) ?? []));
  return boundsOf(
    boxes.flatMap(({ area, position }) =>
      area ? cornersOf(areaBounds(area)) : position ? cornersOf(padBounds([...position, ...position], SITE_MILES)) : [],
    ),
  );
}

/** Each place where ground changes hands, if the map of the whole shows it too small. */
function closeUps(ground: readonly Handover[], whole: View): (View & { about: string })[] {
  const pieces = ground.flatMap(({ from, to, area }) =>
    area.map((rings) => ({ about: `${from || 'no box'} to ${to || 'no box'}`, bounds: areaBounds([rings]) })),
  );
  return clusters(pieces, (a, b) => meet(padBounds(a.bounds, NEAR_MILES), b.bounds)).flatMap((near) => {
    const bounds = boundsOf(near.flatMap((piece) => cornersOf(piece.bounds))) ?? whole.bounds;
    const view = { bounds, height: HALF_HEIGHT, about: listed([...new Set(near.map(({ about }) => about))], 3) };
    return frameOf(view).pointsPerMile >= LEAST_ENLARGEMENT * frameOf(whole).pointsPerMile ? view : [];
  });
}

/** A page for each group of boxes that the map of the whole shows too small, as a borough's are among townships. */
function smallBoxPages(plan: Plan, ids: readonly string[], whole: View): Content[] {
  const frame = frameOf(whole);
  const small = areaBoxesOf(plan).all.flatMap(({ box, area }) => {
    const bounds = areaBounds(area);
    const [[left, bottom], [right, top]] = cornersOf(bounds).map((corner) => frame.place(corner));
    return ids.includes(box) && Math.max(right - left, bottom - top) < LEAST_BOX ? { box, bounds } : [];
  });
  return clusters(small, (a, b) => meet(a.bounds, b.bounds)).flatMap((near): Content | [] => {
    const shown = near.map(({ box }) => box);
    const view = { ...whole, bounds: boundsOfBoxes([plan], shown) ?? whole.bounds };
    if (frameOf(view).pointsPerMile < LEAST_ENLARGEMENT * frame.pointsPerMile) return [];
    return { stack: [subheading('Close-up', listed(shown, 8)), boxMap(plan, ids, [], view)], pageBreak: 'before' };
  });
}

/** Before and after in one frame, then close-ups. Where no border or site changes, one map of the boxes. */
export function boxMaps({ plan, changes, boxes }: Submission): Chapter[] {
  const ids = changes ? changes.boxes.map(({ box }) => box) : boxes.map(({ id }) => id);
  const { before = plan, ground = [] } = changes ?? {};
  const bounds = boundsOfBoxes([before, plan], ids);
  if (!bounds) return [];
  const whole = { bounds, height: FULL_HEIGHT };
  const placeIn = (one: Plan, id: string): string => String(boxesOf(one).byId.get(id)?.position);
  if (ground.length === 0 && ids.every((id) => placeIn(before, id) === placeIn(plan, id))) {
    const about = changes ? 'No border changes.' : 'The boxes as they stand.';
    return [{ title: 'Box map', about, body: [boxMap(plan, ids, [], whole), ...smallBoxPages(plan, ids, whole)] }];
  }
  const details = closeUps(ground, whole).map(({ about, ...view }): Content => ({
    stack: [
      subheading('Before', about),
      boxMap(before, ids, ground, view),
      subheading('After', about),
      boxMap(plan, ids, ground, view),
    ],
  }));
  return [
    { title: 'Map before', about: 'The boxes as they stand.', body: [boxMap(before, ids, ground, whole)] },
    { title: 'Map after', about: 'The boxes as proposed.', body: [boxMap(plan, ids, ground, whole)] },
    ...(details.length > 0
      ? [
          {
            title: 'Close-ups',
            about: 'Each place where a border moves.',
            body: details.map((page, i): Content => ({ stack: [page], ...(i > 0 && { pageBreak: 'before' }) })),
          },
        ]
      : []),
  ];
}
