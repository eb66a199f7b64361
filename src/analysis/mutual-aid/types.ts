import type { NamedArea } from '../../county/demand/areas';
import type { Demand } from '../../county/demand/types';
import type { Bounds, LonLat } from '../../geo/types';

interface AidAgency extends NamedArea {
  /** The middle of its stations, else of its boxes. */
  position: LonLat | null;
  /** In its own boxes. */
  demand: number;
  /** The sums of its flows, so demand that calls two agencies counts twice. */
  given: number;
  received: number;
}

export interface AidFlow {
  giver: string;
  receiver: string;
  /** The receiver's demand whose first alarm calls the giver. */
  demand: number;
  /** The same, counted once for each unit sent. */
  units: number;
  boxes: number;
}

export interface OneSided {
  giver: string;
  receiver: string;
  given: number;
  returned: number;
}

export interface NeverCalled {
  agency: string;
  neighbour: string;
  /** In the boxes to which the neighbour is closer than a unit that is sent. */
  demand: number;
  boxes: number;
  /** Where it is closer by most. */
  box: string;
  unit: string;
  than: string;
  milesCloser: number;
}

export interface MutualAid {
  type: string;
  basis: Demand['basis'];
  area: string;
  total: number;
  /** The demand whose first alarm calls another agency than its own. */
  aided: number;
  /** Why there could be no aid here at all, or ''. */
  blank: string;
  agencies: AidAgency[];
  flows: AidFlow[];
  oneSided: OneSided[];
  neverCalled: NeverCalled[];
  notes: string[];
}

/** Demand that hangs on one thing. */
export interface WeakPoint {
  /** `road` is a sole way in that is not known to be a bridge. */
  kind: 'station' | 'bridge' | 'road';
  /** Tells it from the others in this review. */
  id: string;
  name: string;
  position: LonLat | null;
  demand: number;
  /** What losing it does: no station is left within the limit, there is no way in, or only stations inside can get there. */
  effect: 'beyond-limit' | 'cut-off' | 'no-aid';
  streets: string;
  bounds: Bounds;
}

export interface WeakPoints {
  basis: Demand['basis'];
  limitMiles: number;
  /** Why nothing could be found here at all, or ''. */
  blank: string;
  points: WeakPoint[];
  notes: string[];
}
