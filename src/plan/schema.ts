import { choice, integer, list, number, POINT, required, text, type TableSpec } from './table-spec';
import type { Alarm, Plan, Role, Row, RowOf } from './types';

export type { ColumnSpec, TableSpec } from './table-spec';

export const ALARMS: readonly Alarm[] = ['1', 'W', '2', '3', '4', '5'];

/** The functions on the county's form, in its order. Users add others. */
export const FORM_FUNCTIONS: readonly string[] = [
  ...['Engine', 'Truck', 'Rescue', 'Tanker', 'Air', 'Boat'],
  ...['Brush', 'Foam', 'Squad', 'Fire Police', 'GFU'],
];

const UNIT_STATUSES = ['in-service', 'out-of-service', 'reserve', 'retired', 'proposed'];

export const TABLES: { readonly [R in Role]: TableSpec<keyof RowOf[R] & string> } = {
  roads: {
    label: 'Roads',
    noun: ['road segment', 'road segments'],
    shapes: ['line'],
    columns: [
      text('name', 'Street name'),
      list('alias', 'Other names'),
      integer('left_from', 'Left from'),
      integer('left_to', 'Left to'),
      integer('right_from', 'Right from'),
      integer('right_to', 'Right to'),
      choice('left_parity', 'Left parity', ['', 'O', 'E', 'B']),
      choice('right_parity', 'Right parity', ['', 'O', 'E', 'B']),
      text('left_community', 'Left community'),
      text('right_community', 'Right community'),
      text('left_zip', 'Left ZIP'),
      text('right_zip', 'Right ZIP'),
      text('left_esn', 'Left ESN'),
      text('right_esn', 'Right ESN'),
      choice('oneway', 'One-way', ['B', 'FT', 'TF']),
      choice('class', 'Road class', ['local', 'freeway', 'ramp', 'major', 'minor', 'service', 'path']),
      integer('from_level', 'From level'),
      integer('to_level', 'To level'),
      list('closed_to', 'Closed to'),
      choice('status', 'Status', ['open', 'closed', 'proposed', 'construction', 'retired', 'rough']),
      text('left_prefix', 'Left number prefix'),
      text('right_prefix', 'Right number prefix'),
      number('speed', 'Speed limit (mph)'),
    ],
  },
  stations: {
    label: 'Stations',
    noun: ['station', 'stations'],
    columns: [
      required(text('station', 'Station')),
      text('name', 'Name'),
      text('agency', 'Agency'),
      ...POINT,
      text('address', 'Address'),
      text('community', 'Community'),
      number('access_lon', 'Access longitude'),
      number('access_lat', 'Access latitude'),
      number('entry_miles', 'Miles to entry point'),
      number('turnout_day', 'Day turnout (min)'),
      number('turnout_night', 'Night turnout (min)'),
      integer('crew_day', 'Day crew'),
      integer('crew_night', 'Night crew'),
      choice('status', 'Status', [...UNIT_STATUSES, 'support']),
    ],
  },
  units: {
    label: 'Units',
    noun: ['unit', 'units'],
    columns: [
      required(text('unit', 'Unit')),
      required(text('station', 'Station')),
      required(list('function', 'Function')),
      text('crew', 'Shared crew'),
      choice('staffed', 'Staffed only by', ['', 'day', 'night']),
      choice('status', 'Status', UNIT_STATUSES),
      number('tank', 'Tank (gal)'),
      number('fill_rate', 'Fill rate (gpm)'),
      number('dump_rate', 'Dump rate (gpm)'),
    ],
  },
  agencies: {
    label: 'Agencies',
    noun: ['agency', 'agencies'],
    columns: [
      required(text('agency', 'Agency')),
      text('name', 'Name'),
      text('talkgroup', 'Primary talkgroup'),
      text('officer', "Officer's radio id"),
      text('municipal_chief', "Municipal chief's number"),
      text('private_talkgroup', 'Private talkgroup'),
      text('municipal_talkgroup', 'Municipal talkgroup'),
    ],
  },
  talkgroups: {
    label: 'Talkgroups',
    noun: ['talkgroup', 'talkgroups'],
    columns: [required(text('talkgroup', 'Primary talkgroup')), list('ops', 'Ops talkgroups')],
  },
  boxes: {
    label: 'Boxes',
    noun: ['box', 'boxes'],
    shapes: ['area'],
    columns: [
      required(text('box', 'Box')),
      text('name', 'Name'),
      text('agency', 'Home agency'),
      text('agency_box', "Agency's own id"),
      text('talkgroup', 'Primary talkgroup'),
      text('esn', 'ESN'),
      number('measure_lon', 'Measure longitude'),
      number('measure_lat', 'Measure latitude'),
      text('effective', 'Effective date'),
    ],
  },
  'special-boxes': {
    label: 'Special boxes',
    noun: ['special box', 'special boxes'],
    shapes: ['area'],
    columns: [
      required(text('box', 'Box')),
      text('name', 'Name'),
      text('agency', 'Home agency'),
      text('address', 'Address'),
      text('community', 'Community'),
      ...POINT,
      text('effective', 'Effective date'),
    ],
  },
  guide: {
    label: 'Street address guide',
    noun: ['guide row', 'guide rows'],
    columns: [
      required(text('street', 'Street')),
      required(integer('low', 'Low')),
      required(integer('high', 'High')),
      choice('parity', 'Parity', ['B', 'O', 'E']),
      text('community', 'Community'),
      text('esn', 'ESN'),
      text('box', 'Box'),
      text('prefix', 'Number prefix'),
    ],
  },
  'esn-boxes': {
    label: 'ESN to box',
    noun: ['ESN', 'ESNs'],
    columns: [required(text('esn', 'ESN')), required(text('box', 'Box'))],
  },
  addresses: {
    label: 'Address points',
    noun: ['address point', 'address points'],
    columns: [
      required(integer('number', 'Number')),
      text('suffix', 'Number suffix'),
      required(text('street', 'Street')),
      text('apartment', 'Apartment'),
      text('community', 'Community'),
      text('zip', 'ZIP'),
      ...POINT.map(required),
      text('prefix', 'Number prefix'),
    ],
  },
  'mile-markers': {
    label: 'Mile markers',
    noun: ['mile marker', 'mile markers'],
    columns: [
      required(text('route', 'Route')),
      choice('direction', 'Direction', ['', 'NB', 'SB', 'EB', 'WB']),
      required(number('mile', 'Mile')),
      ...POINT.map(required),
    ],
  },
  hydrants: {
    label: 'Hydrants',
    noun: ['hydrant', 'hydrants'],
    columns: [
      text('hydrant', 'Hydrant'),
      choice('kind', 'Kind', ['hydrant', 'suction']),
      number('flow', 'Flow (gpm)'),
      choice('status', 'Status', ['in-service', 'out-of-service', 'retired', 'proposed']),
      ...POINT.map(required),
    ],
  },
  'run-cards': {
    label: "Chiefs' run cards",
    noun: ['listed unit', 'listed units'],
    columns: [
      required(text('run_card', 'Run card')),
      text('agency', 'Agency'),
      required(text('function', 'Function')),
      required(integer('rank', 'Rank')),
      text('unit', 'Unit'),
      text('station', 'Whole station'),
    ],
  },
  responses: {
    label: 'Responses',
    noun: ['response row', 'response rows'],
    counts: true,
    columns: [
      required(list('box', 'Box')),
      required(text('incident_type', 'Incident type')),
      choice('alarm', 'Alarm', ALARMS),
      choice('period', 'Day or night', ['day', 'night']),
      text('run_card', 'Run card'),
    ],
  },
  'task-forces': {
    label: 'Task forces',
    noun: ['task force', 'task forces'],
    counts: true,
    columns: [
      required(list('box', 'Box')),
      required(text('name', 'Name')),
      text('run_card', 'Run card'),
      list('units', 'Named units'),
      list('stations', 'Named companies'),
      list('brings', 'Also brings'),
    ],
  },
  transfers: {
    label: 'Transfer lists',
    noun: ['listed transfer', 'listed transfers'],
    columns: [
      text('agency', 'Agency'),
      list('box', 'Box'),
      choice('alarm', 'Alarm', ['', ...ALARMS]),
      required(text('station', 'Station to cover')),
      required(text('function', 'Function')),
      required(integer('rank', 'Rank')),
      required(text('unit', 'Unit')),
    ],
  },
  calls: {
    label: 'Past calls',
    noun: ['call', 'calls'],
    columns: [
      ...POINT,
      number('weight', 'Weight'),
      text('time', 'Time'),
      text('type', 'Type'),
      text('call', 'Call'),
      text('priority', 'Priority'),
    ],
  },
  'unit-runs': {
    label: 'Units’ runs',
    noun: ['run', 'runs'],
    columns: [
      required(text('call', 'Call')),
      text('unit', 'Unit'),
      text('unit_type', 'Unit type'),
      integer('dispatched', 'Dispatched (s after the call)'),
      integer('en_route', 'En route (s)'),
      integer('arrived', 'Arrived (s)'),
      integer('cleared', 'Cleared (s)'),
    ],
  },
  population: {
    label: 'Census population',
    noun: ['census block', 'census blocks'],
    shapes: ['area'],
    columns: [required(number('population', 'Population')), ...POINT.map(required)],
  },
  water: {
    label: 'Rivers and lakes',
    noun: ['river or lake', 'rivers and lakes'],
    shapes: ['line', 'area'],
    columns: [text('name', 'Name')],
  },
  exceptions: {
    label: 'Known exceptions',
    noun: ['known exception', 'known exceptions'],
    columns: [required(text('code', 'Check')), required(text('key', 'Finding')), text('note', 'Note')],
  },
};

export const ROLES = Object.keys(TABLES) as readonly Role[];

/** A row with the given values, and every other column blank or at its default. */
export function newRow<R extends Role>(role: R, values: Partial<RowOf[R]>): RowOf[R] {
  const table: TableSpec = TABLES[role];
  const row: Record<string, unknown> = {};
  for (const { name, type, choices } of table.columns) {
    row[name] = type === 'text' ? (choices?.[0] ?? '') : type === 'list' ? [] : null;
  }
  for (const shape of table.shapes ?? []) row[shape] = null;
  if (table.counts) row.counts = {};
  return Object.assign(row, values) as unknown as RowOf[R];
}

export const rowsOf = (plan: Plan, role: Role): readonly Row[] => plan[role] as unknown as readonly Row[];
