import type { Content } from 'pdfmake/interfaces';
import { boxWords } from '../../analysis/redraw/chosen';
import { changesBox } from '../../analysis/submission/listing/numbers';
import type { Handover } from '../../analysis/submission/moved-areas';
import type { Submission } from '../../analysis/submission/types';
import { areaBoxesOf } from '../../county/area-boxes';
import { boxesOf } from '../../county/boxes';
import { areaBounds, areaHolds } from '../../geo/area';
import { boundsMeet } from '../../geo/fabric/bounds';
import { nearestOnLine } from '../../geo/line';
import { boundsOf, padBounds } from '../../geo/measure';
import type { Area, Bounds, LonLat } from '../../geo/types';
import { clusters, least } from '../../plan/group';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { paperMap, type PaperMap } from '../pdf/map';
import { MapFrame } from '../pdf/map-frame';
import { INK, PAGE_WIDTH, SERIES } from '../pdf/page';
import { subheading, type Chapter } from './parts';

const FULL_HEIGHT = 610;
const CLOSE_HEIGHT = 580;
const HALF_HEIGHT = 272;
/** In points to the mile. A town block has room for its name. */
const STREET_SCALE = 600;
/** The last of the series is the grey of other boxes. */
const COLOURS = SERIES.slice(0, -1);
const OTHER_BOXES = '#5b6470';
const SITE_MILES = 0.15;
/** Land this close together shares a close-up. */
const NEAR_MILES = 0.15;
/** A close-up is drawn only when it is at least this much larger. */
const LEAST_ENLARGEMENT = 1.25;
/** In points. A box smaller than this has no room for the names of its streets. */
const LEAST_BOX = 90;
const GRID = 12;
/** In points, from the middle of a label to the border of a box that runs off the map. */
const LEAST_ROOM = 14;

interface View {
  bounds: Bounds;
  height: number;
  /** Those that change box, which are named first. */
  streets: string[];
}

const cornersOf = ([west, south, east, north]: Bounds): LonLat[] => [
  [west, south],
  [east, north],
];
const frameOf = ({ bounds, height }: View): MapFrame => new MapFrame(bounds, PAGE_WIDTH, height);

/** The spot that is deepest inside as much of an area as the frame shows. Null when that is too little to carry a label. */
function labelSpot(area: Area, frame: MapFrame): LonLat | null {
  const [own, shown] = [areaBounds(area), frame.bounds];
  const [west, south, east, north] = own.map((edge, i) => (i < 2 ? Math.max : Math.min)(edge, shown[i]));
  const inside = Array.from({ length: GRID * GRID }, (_, i): LonLat => {
    const [across, up] = [i % GRID, Math.floor(i / GRID)].map((step) => (step + 0.5) / GRID);
    return [west + across * (east - west), south + up * (north - south)];
  }).filter((spot) => areaHolds(area, spot));
  const roomAt = (spot: LonLat): number => {
    const [x, y] = frame.place(spot);
    const toBorders = area.flat().map((ring) => nearestOnLine(ring, spot).offMiles * frame.pointsPerMile);
    return Math.min(x, y, frame.width - x, frame.height - y, ...toBorders);
  };
  const best = inside.length > 0 ? least(inside, (spot) => -roomAt(spot)) : null;
  const isWhole = cornersOf(own).every((corner) => frame.shows(frame.place(corner)));
  return best && (isWhole || roomAt(best) >= LEAST_ROOM) ? best : null;
}

/** Few boxes have a colour each, the same before and after. Among many, a box differs from those near it. */
function coloursOf(plan: Plan, ids: readonly string[]): Map<string, string> {
  const bounds = ids.map((id) => boundsOfBoxes([plan], [id]));
  const colours: string[] = [];
  bounds.forEach((own, i) => {
    const near = colours.filter((_, other) => own && bounds[other] && boundsMeet(own, bounds[other]));
    colours.push(COLOURS[i] ?? COLOURS.find((colour) => !near.includes(colour)) ?? COLOURS[i % COLOURS.length]);
  });
  return new Map(ids.map((id, i) => [id, colours[i]]));
}

function boxMap(plan: Plan, ids: readonly string[], handovers: readonly Handover[], view: View): Content {
  const frame = frameOf(view);
  const areaIds = ids.filter((id) => boxesOf(plan).byId.get(id)?.kind !== 'special');
  const colours = coloursOf(plan, areaIds);
  const colourOf = (box: string): string => colours.get(box) ?? OTHER_BOXES;
  const inSight = areaBoxesOf(plan).all.filter(({ area }) => boundsMeet(areaBounds(area), frame.bounds));
  const [own, others] = [true, false].map((wanted) => inSight.filter(({ box }) => ids.includes(box) === wanted));
  const sites = ids.flatMap((id) => {
    const { kind, position } = boxesOf(plan).byId.get(id) ?? {};
    return kind === 'special' && position && frame.shows(frame.place(position)) ? { id, position } : [];
  });
  const labels = [...own, ...others].flatMap(({ box, area }) => {
    const [position, isOwn] = [labelSpot(area, frame), ids.includes(box)];
    return position ? { position, colour: isOwn ? INK.text : OTHER_BOXES, label: isOwn ? `Box ${box}` : box } : [];
  });
  const legend: PaperMap['legend'] = [
    ...(areaIds.length <= COLOURS.length
      ? own.map(({ box }) => ({ label: `Box ${box}`, colour: colourOf(box), mark: 'area' as const }))
      : [{ label: 'Shaded: the boxes in this document', colour: COLOURS[0], mark: 'area' as const }]),
    ...(handovers.length > 0
      ? [{ label: 'Land that changes box', colour: INK.text, mark: 'dashed-area' as const }]
      : []),
    ...(others.length > 0 ? [{ label: 'Other boxes', colour: OTHER_BOXES, mark: 'line' as const }] : []),
    ...(sites.length > 0 ? [{ label: 'Special box', colour: INK.danger, mark: 'point' as const }] : []),
  ];
  return paperMap(plan, {
    ...view,
    legend,
    areas: [
      ...others.map(({ area }) => ({ area, colour: OTHER_BOXES, width: 0.7, opacity: 0 })),
      ...own.map(({ box, area }) => ({ area, colour: colourOf(box), width: 1.8, opacity: 0.13 })),
      ...handovers.map(({ area }) => ({ area, colour: INK.text, width: 1.1, dashed: true, opacity: 0.07 })),
    ],
    points: [
      ...labels,
      ...sites.map(({ id, position }) => ({ position, colour: INK.danger, radius: 3, label: id, isSite: true })),
    ],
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

/** Each place where land changes hands, if the map of the whole shows it too small: on half a page, or else a whole one. */
function closeUps(handovers: readonly Handover[], whole: View): (View & { about: string })[] {
  const pieces = handovers.flatMap(({ from, to, area }) =>
    area.map((rings) => ({ about: `from ${from || 'no box'} to ${to || 'no box'}`, bounds: areaBounds([rings]) })),
  );
  return clusters(pieces, (a, b) => boundsMeet(padBounds(a.bounds, NEAR_MILES), b.bounds)).flatMap((near) => {
    const bounds = boundsOf(near.flatMap((piece) => cornersOf(piece.bounds))) ?? whole.bounds;
    const about = listed([...new Set(near.map((piece) => piece.about))], 3);
    const [half, full] = [HALF_HEIGHT, CLOSE_HEIGHT].map((height) => ({ ...whole, bounds, height, about }));
    const [small, large, usual] = [half, full, whole].map((view) => frameOf(view).pointsPerMile);
    if (small >= LEAST_ENLARGEMENT * usual && small >= Math.min(large, STREET_SCALE)) return half;
    return large >= LEAST_ENLARGEMENT * usual ? full : [];
  });
}

/** A page for each group of boxes that the map of the whole shows too small, as a borough's are among townships. */
function smallBoxPages(plan: Plan, ids: readonly string[], whole: View): Content[] {
  const frame = frameOf(whole);
  const sites = ids.filter((id) => boxesOf(plan).byId.get(id)?.kind === 'special');
  const small = areaBoxesOf(plan).all.flatMap(({ box, area }) => {
    const bounds = areaBounds(area);
    const [[left, bottom], [right, top]] = cornersOf(bounds).map((corner) => frame.place(corner));
    return ids.includes(box) && Math.max(right - left, bottom - top) < LEAST_BOX ? { box, bounds } : [];
  });
  return clusters(small, (a, b) => boundsMeet(a.bounds, b.bounds)).flatMap((near): Content | [] => {
    const shown = near.map(({ box }) => box);
    const view = { ...whole, bounds: boundsOfBoxes([plan], shown) ?? whole.bounds };
    if (frameOf(view).pointsPerMile < LEAST_ENLARGEMENT * frame.pointsPerMile) return [];
    return {
      stack: [subheading(`Close-up of ${boxWords(shown, 8)}`), boxMap(plan, [...shown, ...sites], [], view)],
      pageBreak: 'before',
    };
  });
}

/** Before and after in one frame, then close-ups. Where no border or site changes, one map of the boxes. */
export function boxMaps({ plan, changes, boxes, listing }: Submission): Chapter[] {
  const streets = [...new Set(listing.filter(changesBox).map(({ street }) => street))];
  const ids = changes ? changes.boxes.map(({ box }) => box) : boxes.map(({ id }) => id);
  const { before = plan, handovers = [] } = changes ?? {};
  const bounds = boundsOfBoxes([before, plan], ids);
  if (!bounds) return [];
  const whole = { bounds, height: FULL_HEIGHT, streets };
  const placeIn = (one: Plan, id: string): string => String(boxesOf(one).byId.get(id)?.position);
  if (handovers.length === 0 && ids.every((id) => placeIn(before, id) === placeIn(plan, id))) {
    const about = changes ? 'No border changes.' : 'The boxes as they stand.';
    return [{ title: 'Box map', about, body: [boxMap(plan, ids, [], whole), ...smallBoxPages(plan, ids, whole)] }];
  }
  const details = closeUps(handovers, whole).map(({ about, ...view }): Content => ({
    stack: [
      ...(view.height === HALF_HEIGHT ? [subheading('Before', about), boxMap(before, ids, handovers, view)] : []),
      subheading('After', about),
      boxMap(plan, ids, handovers, view),
    ],
  }));
  return [
    { title: 'Map before', about: 'The boxes as they stand.', body: [boxMap(before, ids, handovers, whole)] },
    { title: 'Map after', about: 'The boxes as proposed.', body: [boxMap(plan, ids, handovers, whole)] },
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
