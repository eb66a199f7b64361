import type { Location } from '../../county/locate/locate';
import type { DemandBasis } from '../../county/measure-words';
import type { Drive } from '../../county/miles/drives';
import type { Alarm, Period } from '../../plan/types';
import type { WaterSupply } from './water/types';

/** Another incident that is still running. */
export interface OpenIncident {
  address: string;
  /** The units committed to it. Without them, it is dispatched first, as `type` at `alarm`. */
  units?: readonly string[];
  type?: string;
  alarm?: Alarm;
  /** The ops talkgroup that it holds. Left out, it takes one if it needs one. */
  ops?: string | null;
}

/** Where the county's units are. Everything left out is at home and in service. */
export interface UnitStatus {
  /** Oldest first. */
  openIncidents?: readonly OpenIncident[];
  /** Committed to something that is not among the open incidents. */
  busy?: readonly string[];
  outOfService?: readonly string[];
  /** Each is due from the station `to`, in the place of a unit that is away from it. */
  moved?: readonly { unit: string; to: string }[];
  /** They can be dispatched, but no card transfers them. */
  locked?: readonly string[];
  /** `by` stands in wherever `unit` is due. The policy says whether it keeps its own calls, unless this does. */
  replacements?: readonly { unit: string; by: string; keepsOwnCalls?: boolean }[];
}

export interface DispatchQuestion extends UnitStatus {
  address: string;
  /** It may end in its alarm: `BUILDING-DWELLING-2A`. */
  type: string;
  minuteOfDay: number;
  alarm?: Alarm;
  taskForces?: readonly string[];
  storm?: boolean;
  /** Units already on this incident, when it is upgraded. They count toward the totals, and are not announced again. */
  assigned?: readonly { unit: string; function?: string; alarm?: string }[];
  /** The level that it had reached. Those up to it send nothing again, so a unit that was released stays released. */
  struck?: Alarm;
  /** Units that do not respond when they are alerted. */
  failedToRespond?: readonly string[];
  /** Or downgraded. A unit that has not responded is then not replaced. */
  underControl?: boolean;
  /** It will run long, and so needs an ops talkgroup. */
  extended?: boolean;
  /** Several services share its command. */
  unifiedCommand?: boolean;
  /** The incident is aid given outside the county. */
  outOfCounty?: boolean;
}

export interface DueUnit extends Drive {
  unit: string;
  /** Where it comes from, which for a moved unit is its new station. */
  station: string;
  /** Its own, wherever it stands. */
  agency: string;
  function: string;
  /** The level, or the task force's name, that brought it. */
  alarm: string;
  /** From its station to the box: what mileage order goes by, where `miles` is to the address. Null for no box or route. */
  boxMiles: number | null;
  mutualAid: boolean;
  switchTalkgroup: boolean;
  /** It is busy, and this low-priority call waits for it. It is not sent yet. */
  waiting: boolean;
  /** Why it is on the incident. */
  why: string;
}

export interface Shortfall {
  function: string;
  missing: number;
  /** False when the roster has no unit of this function at all. */
  onRoster: boolean;
  why: string;
}

/** An alarm level or a task force, in the order called. */
export interface Wave {
  /** As in `DueUnit.alarm`. */
  alarm: string;
  label: string;
  /** Why it adds nothing, when it does not. */
  note: string;
}

export interface NoResponse {
  unit: string;
  /** Null when it is not replaced, the incident being under control. */
  afterMinutes: number | null;
  replacedBy: string | null;
}

/** A free unit that was not sent, though it is closer to the address than `than`, which was. */
export interface CloserUnit extends Drive {
  unit: string;
  station: string;
  function: string;
  than: string;
  /** Null when `than` has no route at all. */
  milesCloser: number | null;
  why: string;
}

export interface Talkgroups {
  primary: string | null;
  /** Null when none is needed, or none is free. */
  ops: string | null;
  noneFree: boolean;
  /** The private or municipal talkgroup that all on the incident may use. */
  local: string | null;
  why: string;
}

export interface Dispatch {
  location: Location;
  box: string | null;
  /** The box's name, which for a special box is its site's. */
  boxName: string;
  agency: string;
  type: string;
  alarm: Alarm;
  period: Period;
  /** Whose response decided it. */
  response: string;
  talkgroup: Talkgroups;
  command: string | null;
  commandWhy: string;
  announcement: string | null;
  /** What is read before the announcement, and once a unit responds. */
  preAlert: string | null;
  onResponse: string | null;
  waves: Wave[];
  units: DueUnit[];
  /** What `boxMiles` is the mean over. Null when it is to the box's measure point. */
  meanOver: DemandBasis | null;
  /** Why a unit is due before one that is nearer to the address. Blank when mileage puts none so. */
  orderNote: string;
  /** Those written on the box's card, which go with these alarms. */
  transfers: { unit: string; to: string }[];
  shortfalls: Shortfall[];
  noResponse: NoResponse[];
  closer: CloserUnit[];
  /** Null when no hydrants are loaded, the place is not on the map, or the call is for EMS. */
  water: WaterSupply | null;
  prompts: string[];
  /** What is likely to be wrong with this response. */
  warnings: string[];
  /** What was assumed. */
  notes: string[];
}
