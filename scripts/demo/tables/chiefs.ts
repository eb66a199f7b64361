import { PRESET } from '../../../src/plan/policy/presets';
import { newRow } from '../../../src/plan/schema';
import type { Alarm, Counts, ResponseRow, RunCardRow, TaskForce, Unit } from '../../../src/plan/types';
import type { Land } from '../ground/land';
import { groupBy } from '../lists';
import { driveOut } from '../roads/drive';
import type { Company } from './companies';

export interface ChiefsSetups {
  'run-cards': RunCardRow[];
  responses: ResponseRow[];
  'task-forces': TaskForce[];
}

/** Totals on the incident at each alarm, as Engine, Truck, Rescue, Tanker, Air, Ambulance. */
const FIRE_FUNCTIONS = ['Engine', 'Truck', 'Rescue', 'Tanker', 'Air', 'Ambulance'];
type Ladder = [Alarm, ...totals: number[]][];
const WITH_HYDRANTS: Ladder = [
  ['1', 3, 1, 1, 0, 0, 1],
  ['W', 4, 2, 1, 0, 1, 1],
  ['2', 6, 3, 2, 0, 1, 2],
  ['3', 8, 4, 2, 0, 1, 2],
];
const WITHOUT_HYDRANTS: Ladder = [
  ['1', 3, 1, 1, 2, 0, 1],
  ['W', 4, 1, 1, 3, 1, 1],
  ['2', 5, 2, 2, 5, 1, 2],
  ['3', 7, 2, 2, 6, 1, 2],
];
const SMALL_FIRES = ['BUILDING-CHIMNEY', 'BUILDING-OUTBUILDING'];
const HOUSE_FIRES = ['BUILDING-DWELLING', 'BUILDING-MOBILE HOME', 'BUILDING-BARN', 'BUILDING-SILO'];
const STRUCTURE_FIRES = PRESET.incidentTypes.filter((one) => one.structureFire).map((one) => one.type);

/** What the county sends where neither a chief nor the template says better. */
const COUNTY_ROWS: [string, Counts][] = [
  ['CARDIAC ARREST-CLASS 1', { Engine: 1, Ambulance: 1, Medic: 1, QRS: 1 }],
  ['MEDICAL ASSIST', { Ambulance: 1, QRS: 1 }],
  ['HAZ MAT INCIDENT', { Engine: 2, Rescue: 1, HazMat: 1, Ambulance: 1 }],
  ['RESCUE-WATER', { Engine: 1, Rescue: 1, Boat: 2, Ambulance: 1 }],
  ['RESCUE-WATER-BOAT IN DISTRESS', { Rescue: 1, Boat: 3, Ambulance: 1 }],
  ['VEHICLE ACCIDENT-CLASS 1', { Engine: 1, 'Fire Police': 1, Ambulance: 1, Medic: 1 }],
  ['VEHICLE ACCIDENT-ENTRAPMENT', { Engine: 1, Rescue: 1, 'Fire Police': 1, Ambulance: 1, Medic: 1 }],
  ['VEHICLE FIRE-TANKER', { Engine: 3, Tanker: 2, Foam: 1, HazMat: 1 }],
];
/** Enough stations to list twice the trucks of a third alarm. */
const NEIGHBOURS = 32;

/** The county's rows, and the cards and responses of the chiefs who have sent theirs in. */
export function writeSetups(
  land: Land,
  companies: readonly Company[],
  units: readonly Unit[],
  boxesOf: (company: Company) => string[],
): ChiefsSetups {
  const setups: ChiefsSetups = {
    'run-cards': [],
    responses: [
      ...COUNTY_ROWS.map(([incident_type, counts]) => newRow('responses', { box: ['*'], incident_type, counts })),
      ...fireRows(['*'], 'BUILDING-DWELLING', '', WITH_HYDRANTS),
    ],
    'task-forces': [
      newRow('task-forces', { box: ['*'], name: 'Foam Task Force', counts: { Engine: 2, Foam: 2, HazMat: 1 } }),
      newRow('task-forces', { box: ['*'], name: 'Brush Task Force', counts: { Tanker: 1, Brush: 4 } }),
      newRow('task-forces', { box: ['*'], name: 'Water Rescue Task Force', counts: { Rescue: 1, Boat: 3 } }),
    ],
  };
  const unitsAt = groupBy(units, (unit) => unit.station);
  const companiesAt = groupBy(companies, (company) => company.house.segment.nodes[0]);
  companies.forEach((company, i) => {
    const { setting, station, agency } = company;
    const box = boxesOf(company);
    const ladder = setting === 'country' ? WITHOUT_HYDRANTS : WITH_HYDRANTS;
    if (setting !== 'suburb' && i % 3 !== 0) {
      // With no card of their own, chiefs beyond the hydrants still ask for tankers.
      if (setting === 'country') setups.responses.push(...fireRows(box, 'BUILDING-DWELLING', '', ladder));
      return;
    }
    const neighbours: { company: Company; miles: number }[] = [];
    driveOut(land.map, company.house.segment.nodes[0], (node, miles) => {
      // A chief's order is near to mileage order, but favours the companies that they drill with.
      for (const other of companiesAt.get(node) ?? [])
        neighbours.push({ company: other, miles: miles * land.random.between(0.9, 1.1) });
      return neighbours.length < NEIGHBOURS;
    });
    const nearby = neighbours
      .sort((a, b) => a.miles - b.miles)
      .map((one) => unitsAt.get(one.company.station.station) ?? []);
    const [structure, rescue] = ['Structure', 'Rescue'].map((name) => `${station.station} ${name}`);
    const rows = [
      newRow('responses', {
        box,
        incident_type: 'VEHICLE ACCIDENT-ENTRAPMENT',
        run_card: rescue,
        counts: { Engine: 1, Rescue: 2, Ambulance: 1, Medic: 1 },
      }),
      ...STRUCTURE_FIRES.flatMap((type) => fireRows(box, type, structure, ladder)),
    ];
    if (setting !== 'city') {
      // Volunteers are home at night, so a chief asks for an engine more by day, when crews are short.
      const counts = { Engine: ladder[0][1] };
      rows.push(
        newRow('responses', { box, incident_type: 'BUILDING-DWELLING', period: 'night', run_card: structure, counts }),
      );
      const day = rows.find((row) => row.incident_type === 'BUILDING-DWELLING');
      if (day) day.counts = { ...day.counts, Engine: counts.Engine + 1 };
    }
    if (setting === 'country') {
      setups['task-forces'].push(
        newRow('task-forces', {
          box,
          name: 'Tanker Task Force',
          run_card: structure,
          counts: { Engine: 1, Tanker: 4 },
        }),
      );
    }
    setups.responses.push(...rows);
    for (const [card, own] of groupBy(rows, (row) => row.run_card))
      setups['run-cards'].push(...cardRows(card, agency.agency, own, nearby));
  });
  return setups;
}

function fireRows(box: string[], incident_type: string, run_card: string, ladder: Ladder): ResponseRow[] {
  if (SMALL_FIRES.includes(incident_type)) {
    const counts: Counts = { Engine: 2, Truck: 1, ...(ladder === WITHOUT_HYDRANTS && { Tanker: 1 }) };
    return [newRow('responses', { box, incident_type, run_card, counts })];
  }
  const large = !HOUSE_FIRES.includes(incident_type);
  return ladder.map(([alarm, ...totals]) => {
    const asked = FIRE_FUNCTIONS.map((name, i) => [name, totals[i] + Number(large && i < 2)] as const);
    const counts = Object.fromEntries(asked.filter(([, count]) => count > 0));
    return newRow('responses', { box, incident_type, alarm, run_card, counts });
  });
}

/** Each list is twice as long as the most that is asked of it, and takes one unit from each station in turn. */
function cardRows(run_card: string, agency: string, rows: readonly ResponseRow[], nearby: Unit[][]): RunCardRow[] {
  const functions = new Set(rows.flatMap((row) => Object.keys(row.counts)));
  return [...functions].flatMap((name) => {
    const most = Math.max(...rows.map((row) => row.counts[name] ?? 0));
    const units = nearby.flatMap((own) => own.find((unit) => unit.function[0] === name) ?? []);
    return units
      .slice(0, 2 * most)
      .map(({ unit }, i) => newRow('run-cards', { run_card, agency, function: name, rank: i + 1, unit }));
  });
}
