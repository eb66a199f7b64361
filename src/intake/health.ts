import { networkOf } from '../county/network';
import { stationsOf } from '../county/stations';
import { AreaIndex } from '../geo/area';
import { FEET_PER_MILE } from '../geo/measure';
import type { Plan, Role } from '../plan/types';
import { counted, formatCount, listed } from '../plan/words';
import { RoadNetwork } from '../routing/network';
import { spread } from './columns/profile';
import { connectedShare } from './rows/stranded';
import type { IntakeReport } from './types';

/** A sign of whether the layers were read rightly, and fit each other. */
export interface Figure {
  name: 'roads-reachable' | 'stations-on-roads' | 'addresses-in-box';
  share: number;
  /** A whole sentence. */
  text: string;
  /** For a bad figure: why it is likely to be so, and the layer and the choice that would put it right. */
  cause: { text: string; role: Role; choice: 'oneway' | 'status' | 'crs' | 'role' | 'joinCrossings' | 'access' } | null;
}

export interface Health {
  figures: Figure[];
  /** What was assumed in this load, each with its table. */
  assumed: { role: Role; text: string }[];
}

const GOOD_SHARE = 0.9;
const ON_ROAD_MILES = 1000 / FEET_PER_MILE;
const MOST_ADDRESSES = 2000;

const percent = (share: number): string => `${share < 1 ? Math.min(99, Math.round(share * 100)) : 100}%`;

/** Lifts each suspect in turn, and blames the one without which the roads join up. */
function whyCutOff(plan: Plan, share: number): Figure['cause'] {
  const { roads, settings } = plan;
  const shareWith = (ways: Plan['roads'], options: object): number =>
    connectedShare(new RoadNetwork(ways, { ...settings, ...options }));
  const suspects = [
    {
      choice: 'oneway',
      text: 'One-way streets cut them off, as they do when the codes are misread or the side streets are missing. As two-way streets',
      share: () => shareWith(roads, { ignoreOneWays: true }),
    },
    {
      choice: 'status',
      text: 'The statuses may be misread: with every road open',
      share: () =>
        shareWith(
          roads.map((road) => ({ ...road, status: 'open' })),
          {},
        ),
    },
    {
      choice: 'joinCrossings',
      text: 'The lines seem not to be split at their junctions: joined where they cross',
      share: () => shareWith(roads, { joinCrossings: true }),
    },
  ] as const;
  const [best] = suspects.map((one) => ({ ...one, share: one.share() })).sort((a, b) => b.share - a.share);
  if (best.share - share > (1 - share) / 3)
    return { text: `${best.text}, ${percent(best.share)} could be reached.`, role: 'roads', choice: best.choice };
  return {
    text: 'The roads lie in separate pieces. The layer may hold only some of the roads, or lines that do not meet.',
    role: 'roads',
    choice: 'role',
  };
}

function roadsFigure(plan: Plan): Figure {
  const share = connectedShare(networkOf(plan));
  const text = `${percent(share)} of the road miles can be reached, there and back.`;
  return { name: 'roads-reachable', share, text, cause: share < GOOD_SHARE ? whyCutOff(plan, share) : null };
}

function stationsFigure(plan: Plan): Figure {
  const { all } = stationsOf(plan);
  const off = all.filter(
    ({ attachment, row }) => !attachment || (attachment.hopMiles > ON_ROAD_MILES && row.entry_miles === null),
  );
  const share = 1 - off.length / all.length;
  const names = listed(
    off.map(({ name }) => name),
    3,
  );
  const cause: Figure['cause'] =
    share < 0.2
      ? {
          text: 'The stations may be in another coordinate system, or of another county.',
          role: 'stations',
          choice: 'crs',
        }
      : {
          text: `${names} ${off.length > 1 ? 'are' : 'is'} misplaced, or beyond the loaded roads. The miles to the nearest road are not counted until you give them.`,
          role: 'stations',
          choice: 'access',
        };
  const text = `${formatCount(all.length - off.length)} of ${counted(all.length, 'station')} in service can get onto the roads.`;
  return { name: 'stations-on-roads', share, text, cause: off.length ? cause : null };
}

function addressesFigure({ addresses, roads, boxes }: Plan): Figure[] {
  const ranged = addresses.length ? [] : roads.filter((road) => road.left_from !== null || road.right_from !== null);
  const points = addresses.length
    ? spread(addresses, MOST_ADDRESSES).map(({ lon, lat }): [number, number] => [lon, lat])
    : spread(ranged, MOST_ADDRESSES).map(({ line }): [number, number] => {
        const [a, b] = [line[(line.length - 1) >> 1], line[line.length >> 1]];
        return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
      });
  if (!points.length || !boxes.length) return [];
  const index = new AreaIndex(boxes.map(({ area }) => area));
  const share = points.filter((point) => index.holding(point).length).length / points.length;
  const cause: Figure['cause'] =
    share < 0.05
      ? { text: 'The boxes may be in another coordinate system, or of another county.', role: 'boxes', choice: 'crs' }
      : {
          text: 'The boxes cover only part of the county. The layer may be one of several, or not the fire boxes.',
          role: 'boxes',
          choice: 'role',
        };
  const text = `${percent(share)} of the ${addresses.length ? 'address points' : 'roads with addresses'} lie in a box.`;
  return [{ name: 'addresses-in-box', share, text, cause: share < GOOD_SHARE ? cause : null }];
}

/** How well a plan's layers fit together after a load. */
export function healthOf(plan: Plan, { tables }: IntakeReport): Health {
  const hasRoads = plan.roads.length > 0;
  const figures = [
    ...(hasRoads ? [roadsFigure(plan)] : []),
    ...(hasRoads && stationsOf(plan).all.length ? [stationsFigure(plan)] : []),
    ...addressesFigure(plan),
  ];
  const closed = plan.roads.filter(({ status }) => status !== 'open').length;
  const assumed = tables.flatMap(({ role, notes, questions, columns, file }) =>
    [
      ...questions.map(({ text, options, chosen }) => `${text} ${options[chosen].label}.`),
      ...notes.filter(({ kind }) => kind === 'assumed').map(({ message }) => message),
      ...(role === 'roads' && file && closed
        ? [
            `${counted(closed, 'road segment is', 'road segments are')} not driven. To open one, choose its row under Tables, Roads.`,
          ]
        : []),
      ...(role === 'roads' && file && !columns.oneway?.length
        ? ['It has no one-way column, so every street is two-way.']
        : []),
      ...(role === 'roads' && file && !columns.left_from?.length && !plan.addresses.length
        ? ['It has no house numbers, so an address cannot be found until address points are loaded.']
        : []),
    ].map((text) => ({ role, text })),
  );
  return { figures, assumed };
}
