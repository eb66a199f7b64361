import { areaBoxesOf, DERIVED_BOXES } from '../../county/area-boxes';
import { boxesOf } from '../../county/boxes';
import { rankCards } from '../../county/cards/rank';
import { agenciesOf, scopeOf, type NamedArea } from '../../county/demand/areas';
import { placesOf, type Places } from '../../county/demand/places';
import { demandIs } from '../../county/demand/words';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import type { LonLat } from '../../geo/types';
import { figureOf } from '../../plan/standards/figures';
import type { Plan, Unit } from '../../plan/types';
import { counted } from '../../plan/words';
import { conditionNotes } from '../coverage/assumptions';
import { dutyOf } from '../coverage/duty';
import { firstAlarmsOf, type FirstAlarm } from '../coverage/first-alarms';
import { hundredths } from '../coverage/score';
import type { Conditions } from '../coverage/types';
import AID from './aid.sql?raw';
import NEVER_CALLED from './never-called.sql?raw';
import type { AidFlow, MutualAid, NeverCalled, OneSided } from './types';

/** A close neighbour has one of this many closest units of a function, and is closer by enough to matter. */
const NEARBY_UNITS = 10;
const CLOSER_MILES = 0.25;

interface UnitAtBox {
  box: number;
  unit: Unit;
  function: string;
  miles: number | null;
}

/** A row as SQL gives it, with keys in place of some ids. */
type Keyed<Row, Ids extends keyof Row> = Omit<Row, Ids> & Record<Ids, number>;

const sumOf = (amounts: readonly number[]): number => hundredths(amounts.reduce((sum, amount) => sum + amount, 0));

function demandByBox(plan: Plan, { box, weight }: Places, holds?: Uint8Array): Float64Array {
  const sums = new Float64Array(boxesOf(plan).all.length);
  box.forEach((key, place) => {
    if (key >= 0 && holds?.[place] !== 0) sums[key] += weight[place];
  });
  return sums;
}

function nearbyUnits(db: Database, plan: Plan, conditions: Conditions, alarms: FirstAlarm[]): UnitAtBox[] {
  const duty = dutyOf(plan, conditions, { scale: 'miles', turnout: false });
  const functions = [...new Set(alarms.flatMap((alarm) => alarm.asked))];
  const wanted = boxesOf(plan).all.map((box) => ({ place: box.measure, card: null }));
  return rankCards(db, plan, wanted, functions, NEARBY_UNITS).flatMap((card, box) =>
    [...card].flatMap(([fn, units]) =>
      units
        .filter(({ unit }) => duty.offersOf(unit, [fn]).length > 0)
        .map(({ unit, miles }) => ({ box, unit, function: fn, miles })),
    ),
  );
}

function loadTables(
  db: Database,
  plan: Plan,
  agencies: NamedArea[],
  weight: Float64Array,
  tables: Record<string, UnitAtBox[]>,
): void {
  const keys = new Map(agencies.map(({ id }, key) => [id, key]));
  const boxes = boxesOf(plan).all.filter((box) => box.agency);
  const { byId } = stationsOf(plan);
  db.load('aid_boxes', {
    box_key: Int32Array.from(boxes, (box) => box.key),
    agency_key: Int32Array.from(boxes, (box) => keys.get(box.agency) ?? -1),
    weight: Float64Array.from(boxes, (box) => weight[box.key]),
  });
  for (const [name, all] of Object.entries(tables)) {
    const rows = all.filter((row) => byId.has(row.unit.station));
    db.load(name, {
      box_key: Int32Array.from(rows, (row) => row.box),
      agency_key: Int32Array.from(rows, (row) => keys.get(byId.get(row.unit.station)?.agency ?? '') ?? -1),
      unit: rows.map((row) => row.unit.unit),
      function: rows.map((row) => row.function),
      miles: Float64Array.from(rows, (row) => row.miles ?? Infinity),
    });
  }
}

export function positionOfAgency(plan: Plan, id: string): LonLat | null {
  const [stations, boxes] = [stationsOf(plan).all, boxesOf(plan).all].map((all) =>
    all.flatMap(({ agency, position }) => (agency === id && position ? [position] : [])),
  );
  const points = stations.length > 0 ? stations : boxes;
  const mean = (axis: 0 | 1): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return points.length > 0 ? [mean(0), mean(1)] : null;
}

/** An agency with no boxes of its own, such as an ambulance service, cannot be helped back, and is left out. */
function oneSidedAmong(plan: Plan, flows: AidFlow[]): OneSided[] {
  const homes = new Set(boxesOf(plan).all.map((box) => box.agency));
  return flows
    .map(({ giver, receiver, demand }) => {
      const returned = flows.find((back) => back.giver === receiver && back.receiver === giver)?.demand ?? 0;
      return { giver, receiver, given: demand, returned };
    })
    .filter(
      ({ giver, given, returned }) => homes.has(giver) && given >= figureOf(plan.settings, 'aid.ratio') * returned,
    )
    .sort((a, b) => b.given - b.returned - (a.given - a.returned));
}

/** For an agency, the aid that it gives and receives. For a municipality or a box, the aid that comes to it. */
export function mutualAidOf(db: Database, plan: Plan, conditions: Conditions): MutualAid {
  const places = placesOf(plan, conditions.weigh);
  const scope = scopeOf(plan, places, conditions.area);
  const isPlace = conditions.area && conditions.area.kind !== 'agency';
  const involves = (...ids: string[]): boolean => conditions.area?.kind !== 'agency' || ids.includes(scope.id);
  const alarms = firstAlarmsOf(db, plan, conditions);
  const [agencies, boxes] = [agenciesOf(plan), boxesOf(plan).all];
  const [inScope, everywhere] = [demandByBox(plan, places, scope.holds), demandByBox(plan, places)];
  loadTables(db, plan, agencies, isPlace ? inScope : everywhere, {
    aid_sent: alarms.byBox.flatMap(({ sent }, box) => sent.map((one) => ({ ...one, box }))),
    aid_nearby: nearbyUnits(db, plan, { period: 'day', ...conditions }, alarms.byBox),
  });

  const flows = db
    .query<Keyed<AidFlow, 'giver' | 'receiver'>>(AID)
    .map((row) => ({
      ...row,
      giver: agencies[row.giver].id,
      receiver: agencies[row.receiver].id,
      demand: hundredths(row.demand),
      units: hundredths(row.units),
    }))
    .filter((flow) => involves(flow.giver, flow.receiver));
  const neverCalled = db
    .query<Keyed<NeverCalled, 'agency' | 'neighbour' | 'box'>>(NEVER_CALLED, CLOSER_MILES)
    .map((row) => ({
      ...row,
      agency: agencies[row.agency].id,
      neighbour: agencies[row.neighbour].id,
      box: boxes[row.box].id,
      demand: hundredths(row.demand),
      milesCloser: hundredths(row.milesCloser),
    }))
    .filter((one) => involves(one.agency, one.neighbour));

  const homed = boxes.filter((box) => box.agency);
  const total = sumOf(homed.map((box) => inScope[box.key]));
  const outside = sumOf([places.weight.reduce((sum, weight, place) => sum + weight * scope.holds[place], 0), -total]);
  const flowing = (end: 'giver' | 'receiver', id: string): number =>
    sumOf(flows.filter((flow) => flow[end] === id).map((flow) => flow.demand));
  const short = alarms.byBox.filter(({ sent, asked }) => sent.length < asked.length).length;
  const sendsNone = homed.every((box) => inScope[box.key] === 0 || alarms.byBox[box.key].sent.length === 0);
  return {
    blank: sendsNone
      ? 'No first alarm here sends any unit, so there is no aid to count.'
      : agencies.length < 2
        ? 'The plan has only one agency, so any aid from outside it is not known.'
        : '',
    type: alarms.type,
    basis: places.demand.basis,
    area: scope.name,
    total,
    aided: sumOf(
      homed
        .filter((box) => alarms.byBox[box.key].sent.some((one) => one.agency !== box.agency))
        .map((box) => inScope[box.key]),
    ),
    agencies: agencies.map((agency) => ({
      ...agency,
      position: positionOfAgency(plan, agency.id),
      demand: sumOf(homed.filter((box) => box.agency === agency.id).map((box) => everywhere[box.key])),
      given: flowing('giver', agency.id),
      received: flowing('receiver', agency.id),
    })),
    flows,
    // Part of a county sees only the aid that comes to it, which says nothing of what goes back.
    oneSided: isPlace ? [] : oneSidedAmong(plan, flows),
    neverCalled,
    notes: [
      ...conditionNotes(plan, conditions),
      conditions.period ? '' : 'Daytime is assumed.',
      DERIVED_BOXES[areaBoxesOf(plan).origin],
      stationsOf(plan).all.some(({ row }) => !row.agency)
        ? 'A station with no agency is taken to be an agency of its own.'
        : '',
      outside >= 0.5 ? `${demandIs(outside, places.demand.basis)} in no agency’s box, and left out of mutual aid.` : '',
      short > 0
        ? `The first alarm is short of units in ${counted(short, 'box', 'boxes')}, and only those that are sent are counted.`
        : '',
      ...alarms.notes,
    ].filter(Boolean),
  };
}
