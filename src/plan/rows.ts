import type { Area, Line } from '../geo/types';

// A row's keys are its table's column names in docs/plan-format.md. Missing text is '', a missing number null.

/** A path (footway, stairs, cycle or bridle path) is drawn and may have addresses, but is never driven. */
export type RoadClass = 'freeway' | 'ramp' | 'major' | 'minor' | 'local' | 'service' | 'path';

/** Only an open road is driven. `closed` is barred to emergency vehicles, and `rough` needs four-wheel drive. */
export type RoadStatus = 'open' | 'closed' | 'proposed' | 'construction' | 'retired' | 'rough';

/** Odd, even or both. */
export type Parity = 'O' | 'E' | 'B';

export type Alarm = '1' | 'W' | '2' | '3' | '4' | '5';

export type Period = 'day' | 'night';

/** Only what is in service is ever due. `support` is a site that is no fire house: dispatch, training or supply. */
export type ServiceStatus = 'in-service' | 'out-of-service' | 'reserve' | 'retired' | 'proposed' | 'support';

/** Units asked for, by function. A blank cell has no key. */
export type Counts = Readonly<Record<string, number>>;

export interface Road {
  name: string;
  /** Other names that it goes by: a route number, the guide's spelling. */
  alias: readonly string[];
  left_from: number | null;
  left_to: number | null;
  right_from: number | null;
  right_to: number | null;
  /** What comes before each house number: the `S` of `S2500`, `W148N` of `W148N9748`, or `107-` of `107-05`. */
  left_prefix: string;
  right_prefix: string;
  /** When blank, the ends of the range tell. */
  left_parity: Parity | '';
  right_parity: Parity | '';
  left_community: string;
  right_community: string;
  left_zip: string;
  right_zip: string;
  left_esn: string;
  right_esn: string;
  /** FT runs with the line, TF against it, and B both ways. */
  oneway: 'B' | 'FT' | 'TF';
  class: RoadClass;
  from_level: number | null;
  to_level: number | null;
  /** The functions that may not drive it; `*` closes it to all. */
  closed_to: readonly string[];
  status: RoadStatus;
  /** The limit, in miles an hour. */
  speed: number | null;
  line: Line;
}

export interface Station {
  station: string;
  name: string;
  agency: string;
  /** Null while the station has only an address that could not be placed. */
  lon: number | null;
  lat: number | null;
  address: string;
  community: string;
  /** Where its units join the loaded roads, if not at the nearest spot: another driveway, or the county line. */
  access_lon: number | null;
  access_lat: number | null;
  /** Miles driven before the access point, for a station whose own roads are not loaded. */
  entry_miles: number | null;
  /** Minutes from the alert to leaving the station. */
  turnout_day: number | null;
  turnout_night: number | null;
  /** The staff who turn out from it. */
  crew_day: number | null;
  crew_night: number | null;
  status: ServiceStatus;
}

export interface Unit {
  unit: string;
  station: string;
  function: readonly string[];
  /** Units of one station with the same crew go one at a time. */
  crew: string;
  /** Blank when it is staffed at all hours. */
  staffed: Period | '';
  status: ServiceStatus;
  /** Gallons of water that it carries. Where this or a rate is blank, the plan's assumed figure is used. */
  tank: number | null;
  /** Gallons a minute. */
  fill_rate: number | null;
  dump_rate: number | null;
}

export interface Agency {
  agency: string;
  name: string;
  talkgroup: string;
  /** Its officer's radio id, and its municipal chief's number. Command may go by either. */
  officer: string;
  municipal_chief: string;
  /** What it works on when it is alone, and what it shares with its municipality's other agencies. */
  private_talkgroup: string;
  municipal_talkgroup: string;
}

export interface Talkgroup {
  talkgroup: string;
  ops: readonly string[];
}

export interface Box {
  box: string;
  name: string;
  agency: string;
  agency_box: string;
  /** Blank for the home agency's. */
  talkgroup: string;
  esn: string;
  measure_lon: number | null;
  measure_lat: number | null;
  /** The day that its last adopted change takes effect, as YYYY-MM-DD. */
  effective: string;
  area: Area;
}

/** A site with its own box, placed by its area, else its point, else its address. */
export interface SpecialBox {
  box: string;
  name: string;
  agency: string;
  address: string;
  community: string;
  lon: number | null;
  lat: number | null;
  effective: string;
  area: Area | null;
}

export interface GuideRow {
  street: string;
  low: number;
  high: number;
  parity: Parity;
  community: string;
  esn: string;
  box: string;
  /** What comes before each house number, as on a road. */
  prefix: string;
}

interface EsnBox {
  esn: string;
  box: string;
}

export interface AddressPoint {
  /** What comes before the number, as on a road. */
  prefix: string;
  number: number;
  /** What follows the number: `A`, `1/2`. */
  suffix: string;
  street: string;
  /** Apartment, suite or lot. */
  apartment: string;
  community: string;
  zip: string;
  lon: number;
  lat: number;
}

export interface MileMarker {
  route: string;
  direction: 'NB' | 'SB' | 'EB' | 'WB' | '';
  mile: number;
  lon: number;
  lat: number;
}

/** A hydrant on a main, or a suction point: a dry hydrant, a cistern, or open water that an engine can draft from. */
export interface Hydrant {
  hydrant: string;
  kind: 'hydrant' | 'suction';
  /** Gallons a minute. */
  flow: number | null;
  status: Exclude<ServiceStatus, 'reserve' | 'support'>;
  lon: number;
  lat: number;
}

/** One place in a chief's list. It names a unit, or else a whole station. */
export interface RunCardRow {
  run_card: string;
  agency: string;
  function: string;
  rank: number;
  unit: string;
  station: string;
}

export interface ResponseRow {
  /** Box ids, or `*` for the whole county. */
  box: readonly string[];
  /** An incident type, or `DEFAULT`. */
  incident_type: string;
  alarm: Alarm;
  period: Period;
  /** Blank for mileage order. */
  run_card: string;
  counts: Counts;
}

export interface TaskForce {
  box: readonly string[];
  name: string;
  run_card: string;
  /** Named units and whole companies that it always has. */
  units: readonly string[];
  stations: readonly string[];
  /** Other task forces that come with it. */
  brings: readonly string[];
  counts: Counts;
}

/** One choice of unit to cover a station: on an agency's own list, or with boxes and an alarm, on their card. */
export interface TransferRow {
  agency: string;
  box: readonly string[];
  alarm: Alarm | '';
  station: string;
  function: string;
  rank: number;
  unit: string;
}

/** A census block or tract, at its centre. */
interface PopulationBlock {
  population: number;
  lon: number;
  lat: number;
  area: Area | null;
}

export interface Call {
  /** Null for a call that could not be placed. Its times still count. */
  lon: number | null;
  lat: number | null;
  weight: number | null;
  /** When it was received, by the county's wall clock. */
  time: string;
  /** As the file writes it, as is the priority. */
  type: string;
  /** Its id, which no other call has. Blank in a plain list of places. */
  call: string;
  priority: string;
}

/** One unit sent to one call. Each time is in seconds after the call was received, and null if it was not recorded. */
export interface UnitRun {
  call: string;
  /** As the dispatch system names it. Blank where a file has only each call's first times. */
  unit: string;
  /** The file's own word for the kind of unit. */
  unit_type: string;
  dispatched: number | null;
  en_route: number | null;
  arrived: number | null;
  cleared: number | null;
}

/** A river or lake for the base map. No result depends on it. */
export interface Water {
  name: string;
  line: Line | null;
  area: Area | null;
}

/** A finding of the checks that the planner has accepted. */
interface Exception {
  code: string;
  key: string;
  note: string;
}

export interface RowOf {
  roads: Road;
  stations: Station;
  units: Unit;
  agencies: Agency;
  talkgroups: Talkgroup;
  boxes: Box;
  'special-boxes': SpecialBox;
  guide: GuideRow;
  'esn-boxes': EsnBox;
  addresses: AddressPoint;
  'mile-markers': MileMarker;
  hydrants: Hydrant;
  'run-cards': RunCardRow;
  responses: ResponseRow;
  'task-forces': TaskForce;
  transfers: TransferRow;
  calls: Call;
  'unit-runs': UnitRun;
  population: PopulationBlock;
  water: Water;
  exceptions: Exception;
}

export type Role = keyof RowOf;

export type Tables = { readonly [R in Role]: readonly Readonly<RowOf[R]>[] };
