import { area as squareMetres, convertArea, multiPolygon } from '@turf/turf';
import type { Content } from 'pdfmake/interfaces';
import { effectiveOf } from '../../analysis/cards/effective';
import { agencyNameIn } from '../../analysis/submission/agencies';
import { longDate } from '../../analysis/submission/words';
import type { PlacedBox } from '../../county/boxes';
import { networkOf } from '../../county/network';
import { boxTalkgroups } from '../../county/talkgroups';
import type { Database } from '../../db/database';
import { areaBounds, areaHolds } from '../../geo/area';
import { pointAlong } from '../../geo/line';
import { lineMiles, padBounds } from '../../geo/measure';
import type { Area, Bounds } from '../../geo/types';
import { groupBy } from '../../plan/group';
import { isBuilt } from '../../plan/road-status';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { titleBlock } from '../pdf/blocks';
import { paperMap } from '../pdf/map';
import { INK, SERIES } from '../pdf/page';

const MAP = { width: 290, height: 185 };
const SITE_MILES = 0.3;
const MOST_STREETS = 8;

/** The communities and the streets in an area, those with the most road first. */
function whatIsIn(plan: Plan, area: Area): { communities: string[]; streets: string[] } {
  const roads = networkOf(plan)
    .index.touching(areaBounds(area), (index) => isBuilt(plan.roads[index]))
    .map((index) => ({ ...plan.roads[index], miles: lineMiles(plan.roads[index].line) }));
  const sides = roads.flatMap(({ name, line, miles, left_community, right_community }) =>
    [left_community, right_community].flatMap((community, side) =>
      areaHolds(area, pointAlong(line, miles / 2, side ? -0.005 : 0.005)) ? { name, community, miles } : [],
    ),
  );
  const longestFirst = (key: 'name' | 'community'): string[] =>
    [...groupBy(sides, (side) => side[key])]
      .map(([name, own]) => ({ name, miles: own.reduce((sum, side) => sum + side.miles, 0) }))
      .sort((a, b) => b.miles - a.miles)
      .flatMap(({ name }) => name || []);
  return { communities: longestFirst('community'), streets: longestFirst('name') };
}

function placeFacts(plan: Plan, box: PlacedBox): [string, string][] {
  if (box.kind === 'special' || !box.area) {
    const sites = plan['special-boxes'].filter((row) => row.box === box.id);
    return [
      [
        'Address',
        listed(
          sites.map((row) => [row.address, row.community].filter(Boolean).join(', ')),
          3,
        ),
      ],
    ];
  }
  const { communities, streets } = whatIsIn(plan, box.area);
  const size = `${convertArea(squareMetres(multiPolygon(box.area)), 'meters', 'miles').toFixed(2)} square miles`;
  return [
    ['Area', communities.length > 0 ? `${size} in ${listed(communities, 4)}` : size],
    ['Streets', listed(streets, MOST_STREETS)],
  ];
}

function smallMap(plan: Plan, { area, position, measure }: PlacedBox): Content {
  const site: Bounds | null = position && padBounds([...position, ...position], SITE_MILES);
  const bounds = area ? areaBounds(area) : site;
  if (!bounds) return { text: 'This box could not be placed on the map.', style: 'soft' };
  return paperMap(plan, {
    ...MAP,
    bounds,
    areas: area ? [{ area, colour: SERIES[0], width: 1.6, opacity: 0.1 }] : [],
    points: measure && !measure.demand ? [{ position: measure.position, colour: SERIES[1], radius: 3.5 }] : [],
    legend: [
      ...(area ? [{ label: 'This box', colour: SERIES[0], mark: 'area' as const }] : []),
      ...(measure?.demand ? [] : [{ label: 'Miles are to here', colour: SERIES[1], mark: 'point' as const }]),
    ],
  });
}

/** The top of a box card: which box it is and what is in it, beside a small map. */
export function cardHeading(db: Database, plan: Plan, box: PlacedBox, firstDue: string): Content {
  const agency = box.agency && agencyNameIn(plan, box.agency);
  const { talkgroup, assumed } = boxTalkgroups(db, plan)[box.key];
  const facts: [string, string][] = [
    ['Home agency', agency && `${agency}${box.agencyAssumed ? ' (assumed)' : ''}`],
    ["Agency's id", box.agencyBox],
    ['Talkgroup', `${talkgroup}${assumed ? ' (assumed)' : ''}`],
    ...placeFacts(plan, box),
    ['First due', firstDue],
    ['Effective', longDate(effectiveOf(plan, box.id))],
  ];
  const body = facts
    .filter(([, text]) => text)
    .map(([name, text]) => [
      { text: name, color: INK.soft },
      { text, bold: name === 'Effective' },
    ]);
  return {
    columns: [
      {
        stack: [
          titleBlock(`Box ${box.id}`, box.name || (box.kind === 'special' ? 'Special box' : 'Area box')),
          { table: { widths: [56, '*'], body }, layout: 'noBorders', fontSize: 8.5 },
        ],
      },
      { stack: [smallMap(plan, box)], width: MAP.width },
    ],
    columnGap: 12,
  };
}
