import { planAssumptions } from '../../county/assumptions';
import { boxesOf, type PlacedBox } from '../../county/boxes';
import { agenciesOf } from '../../county/demand/areas';
import { DEMAND_NOTES } from '../../county/demand/demand';
import type { Weighing } from '../../county/demand/types';
import { stationsOf } from '../../county/stations';
import { agencyTalkgroup, boxTalkgroups, talkgroupsOf } from '../../county/talkgroups';
import type { Database } from '../../db/database';
import { centreOf } from '../../geo/area';
import { isSliver, squareMiles } from '../../geo/fabric/size';
import type { Overlay } from '../../geo/overlay';
import type { Area, LonLat } from '../../geo/types';
import { compareIds } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { hundredths } from '../coverage/score';
import FIGURES from './figures.sql?raw';
import { boxLoadsOf, firstAlarmAgencies, type BoxLoads } from './loads';

export interface Zone {
  talkgroup: string;
  ops: readonly string[];
  /** Area boxes and special boxes, in natural order. */
  boxes: string[];
  /** The home agencies of those boxes. */
  agencies: string[];
  /** The union of its area boxes, largest piece first. */
  area: Area;
  /** The pieces that do not touch the largest. */
  detached: { position: LonLat; squareMiles: number }[];
  addresses: number;
  demand: number;
  calls: number;
  stations: number;
  /** Its part of the county's load. */
  loadShare: number;
  /** The share of its first alarms in which a unit must switch talkgroup. */
  switchShare: number;
}

export interface Zoning extends Pick<BoxLoads, 'basis' | 'addressBasis' | 'demandBasis'> {
  /** Those that have a box. */
  zones: Zone[];
  /** The incident type whose first alarms are counted. */
  type: string;
  switchShare: number;
  notes: string[];
}

type Figures = Pick<Zone, 'talkgroup' | 'addresses' | 'demand' | 'calls' | 'stations'> & {
  load: number;
  switchingLoad: number;
};

function figuresOf(db: Database, plan: Plan, { addresses, demand, calls, load }: BoxLoads): Figures[] {
  const alarms = firstAlarmAgencies(plan, db);
  const agencies = agenciesOf(plan).map(({ id }) => id);
  const talkgroup = boxTalkgroups(db, plan).map((member) => member.talkgroup);
  db.load('zone_boxes', {
    box_key: Int32Array.from(talkgroup.keys()),
    talkgroup,
    addresses,
    demand,
    calls,
    load,
  });
  db.load('zone_agencies', {
    agency: agencies,
    talkgroup: agencies.map((id) => agencyTalkgroup(plan, id).talkgroup),
    stations: Int32Array.from(agencies, (id) => stationsOf(plan).all.filter(({ agency }) => agency === id).length),
  });
  db.keep('zone_alarms', [alarms], () => {
    const rows = alarms.flatMap(({ box, agencies }, key) => agencies.map((agency) => ({ key, box, agency })));
    return {
      alarm_key: Int32Array.from(rows, (row) => row.key),
      box_key: Int32Array.from(rows, (row) => row.box),
      agency: rows.map((row) => row.agency),
    };
  });
  return db.query<Figures>(FIGURES);
}

/** The area boxes as one area, largest piece first. */
export function unionOf(overlay: Overlay, boxes: readonly PlacedBox[]): Area {
  const areas = boxes.flatMap((box) => (box.kind === 'area' && box.area ? [box.area] : []));
  return overlay.union(areas).sort((a, b) => squareMiles(b) - squareMiles(a));
}

const homeAgencies = (boxes: readonly PlacedBox[]): string[] =>
  [...new Set(boxes.map((box) => box.agency))].filter(Boolean).sort(compareIds);

function assumptions(db: Database, plan: Plan, { basis, demandBasis }: BoxLoads): string[] {
  const members = boxTalkgroups(db, plan);
  const assumed = boxesOf(plan).all.filter((box) => members[box.key].assumed);
  const agencies = homeAgencies(assumed);
  const homeless = assumed.filter((box) => !box.agency).map((box) => box.id);
  const first = talkgroupsOf(plan)[0].talkgroup;
  return [
    ...planAssumptions(plan),
    ...new Set([...DEMAND_NOTES[basis], ...DEMAND_NOTES[demandBasis]]),
    agencies.length === 0
      ? ''
      : plan.agencies.some((row) => row.talkgroup)
        ? `${first} is assumed for agencies with no talkgroup: ${listed(agencies, 8)}.`
        : `No agency has a talkgroup, so ${first} is assumed for all.`,
    homeless.length > 0 ? `${first} is assumed for boxes with no agency: ${listed(homeless, 8)}.` : '',
  ].filter(Boolean);
}

const shareOf = (part: number, whole: number): number => (whole > 0 ? Math.round((1e4 * part) / whole) / 1e4 : 0);

export function talkgroupZones(db: Database, overlay: Overlay, plan: Plan, weigh?: Weighing): Zoning {
  const loads = boxLoadsOf(plan, weigh);
  const members = boxTalkgroups(db, plan);
  const figures = figuresOf(db, plan, loads);
  const total = (column: 'load' | 'switchingLoad'): number => figures.reduce((sum, row) => sum + row[column], 0);

  const zones = talkgroupsOf(plan).flatMap(({ talkgroup, ops }): Zone[] => {
    const own = figures.find((row) => row.talkgroup === talkgroup);
    if (!own) return [];
    const boxes = boxesOf(plan).all.filter((box) => members[box.key].talkgroup === talkgroup);
    const area = unionOf(overlay, boxes);
    const pieces = area.slice(1).filter((rings) => !isSliver(rings));
    return [
      {
        talkgroup,
        ops,
        boxes: boxes.map((box) => box.id),
        agencies: homeAgencies(boxes),
        area,
        detached: pieces.map((rings) => ({ position: centreOf([rings]), squareMiles: squareMiles(rings) })),
        addresses: Math.round(own.addresses),
        demand: hundredths(own.demand),
        calls: Math.round(own.calls),
        stations: own.stations,
        loadShare: shareOf(own.load, total('load')),
        switchShare: shareOf(own.switchingLoad, own.load),
      },
    ];
  });
  return {
    zones,
    type: policyOf(plan).usualType,
    basis: loads.basis,
    addressBasis: loads.addressBasis,
    demandBasis: loads.demandBasis,
    switchShare: shareOf(total('switchingLoad'), total('load')),
    notes: assumptions(db, plan, loads),
  };
}

export interface ZoneSuggestion extends Zoning {
  /** Every division was tried. Otherwise it is the best that a search found. */
  exact: boolean;
  /** Every zone is within the tolerance. */
  balanced: boolean;
  moves: { agency: string; from: string; to: string }[];
  /** Every agency's talkgroup, to adopt. Null when the plan is so already. */
  talkgroups: [agency: string, talkgroup: string][] | null;
}
