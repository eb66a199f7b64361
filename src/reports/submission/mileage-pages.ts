import type { Content } from 'pdfmake/interfaces';
import { measureNotes } from '../../analysis/cards/measure-notes';
import { stationsByMiles, type StationDistance } from '../../analysis/submission/mileage';
import type { Submission } from '../../analysis/submission/types';
import { boxesOf, type PlacedBox } from '../../county/boxes';
import { milesMeaning } from '../../county/measure-words';
import { drivesTo } from '../../county/miles/drives';
import { boundsOf } from '../../geo/measure';
import { stationBadge } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import { paragraph, table } from '../pdf/blocks';
import { paperMap } from '../pdf/map';
import { INK, SERIES } from '../pdf/page';
import { compact, subheading, type Chapter } from './parts';

/** The nearest stations have their routes drawn. More would shrink the box to a speck. */
const ROUTES = 6;
/** In points: what the map and the table share, a row of the table, and the map's limits. */
const [ROOM, ROW, LEAST_HEIGHT, MOST_HEIGHT] = [565, 14, 250, 500];
const COLUMNS = 3;

const milesText = (miles: number | null): string => (miles === null ? 'no route' : miles.toFixed(2));

function mileageMap(plan: Plan, { id, area, measure }: PlacedBox, all: StationDistance[], height: number): Content {
  if (!measure) return paragraph('This box could not be placed on the map, so no miles can be measured to it.');
  const driveFrom = drivesTo(plan, measure);
  const nearest = all
    .filter(({ miles }) => miles !== null)
    .slice(0, ROUTES)
    .map(({ station, miles }, i) => ({ station, miles, colour: SERIES[i], route: driveFrom(station.id).route ?? [] }));
  const shown = [measure.position, ...(area ?? []).flat(2), ...nearest.flatMap(({ route }) => route)];
  return paperMap(plan, {
    bounds: boundsOf(shown) ?? [...measure.position, ...measure.position],
    height,
    areas: area ? [{ area, colour: INK.soft, width: 1.2, opacity: 0.13 }] : [],
    // The farthest is drawn first and widest, so routes that share a road all show.
    lines: nearest.map(({ route, colour }, i) => ({ lines: [route], colour, width: 1.4 + 0.4 * i })).reverse(),
    points: [
      { position: measure.position, colour: INK.danger, radius: 4.5 },
      ...all.flatMap(({ station: { position }, miles }) =>
        position
          ? { position, colour: INK.text, isSite: true, label: miles === null ? 'no route' : `${milesText(miles)} mi` }
          : [],
      ),
    ],
    legend: [
      ...(area ? [{ label: `Box ${id}`, colour: INK.soft, mark: 'area' as const }] : []),
      { label: measure.demand ? 'Routes are to the centre' : 'Miles are to here', colour: INK.danger, mark: 'point' },
      ...nearest.map(({ station, colour }) => ({
        label: `From ${stationBadge(station.id)}`,
        colour,
        mark: 'line' as const,
      })),
    ],
  });
}

/** Every station, nearest first, down each column in turn. With `was`, the miles before the change stand beside them. */
function mileageTable(all: StationDistance[], was: StationDistance[] | null, heading: string): Content {
  const length = Math.ceil(all.length / COLUMNS);
  const earlier = new Map(was?.map(({ station, miles }) => [station.id, milesText(miles)]));
  const rows = all.map(({ station: { id, name }, miles }) => [
    name.includes(id) ? name : `${name} (${id})`,
    milesText(miles),
    ...(was ? [earlier.get(id) ?? 'new'] : []),
  ]);
  const columns = [
    { label: 'Station' },
    ...[heading, ...(was ? ['Was'] : [])].map((label) => ({ label, number: true })),
  ];
  const parts = Array.from({ length: COLUMNS }, (_, i) => rows.slice(i * length, (i + 1) * length));
  return compact({ columns: parts.map((part) => (part.length > 0 ? table(columns, part) : '')), columnGap: 12 });
}

export function mileagePages({ plan, boxes, changes }: Submission): Chapter[] {
  const ids = boxes.map(({ id }) => id);
  const [now, before] = [stationsByMiles(plan, ids), changes && stationsByMiles(changes.before, ids)];
  const figures = (all: StationDistance[]): string =>
    all.map(({ station, miles }) => station.id + milesText(miles)).join();
  const body = boxes.map((box, i): Content => {
    const [all, was] = [now.get(box.id) ?? [], before?.get(box.id)];
    const road = box.measure && (plan.roads[box.measure.road].name || 'an unnamed road');
    const where = box.measure && `${box.measure.position[1].toFixed(5)}, ${box.measure.position[0].toFixed(5)}`;
    const [meanOver, wasOver] = [box, changes && boxesOf(changes.before).byId.get(box.id)].map(
      (one) => one?.measure?.demand?.basis,
    );
    const notes = [
      ...measureNotes(plan, [box]),
      ...(was && wasOver !== meanOver ? [`The earlier figures are ${milesMeaning(wasOver)}.`] : []),
    ];
    const rows = Math.ceil(all.length / COLUMNS) + 2 * notes.length;
    const height = Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, ROOM - ROW * rows));
    return {
      stack: [
        subheading(
          `Miles to box ${box.id}`,
          [box.name, meanOver ? milesMeaning(meanOver) : road && `measured to ${road} at ${where}`]
            .filter(Boolean)
            .join(', '),
        ),
        mileageMap(plan, box, all, height),
        all.length > 0
          ? mileageTable(all, was && figures(was) !== figures(all) ? was : null, meanOver ? 'Mean' : 'Miles')
          : paragraph('The plan has no stations.'),
        ...notes.map((text) => paragraph(text, 'small')),
      ],
      ...(i > 0 && { pageBreak: 'before' }),
    };
  });
  const about = `Road miles from every station to each box, with the routes of the nearest ${ROUTES}.`;
  return body.length > 0 ? [{ title: 'Station mileage', about, body }] : [];
}
