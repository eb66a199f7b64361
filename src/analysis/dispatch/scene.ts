import type { Place } from '../../address/types';
import { boxesOf, type PlacedBox } from '../../county/boxes';
import { attachPlace } from '../../county/locate/attach-place';
import { locate, type Location } from '../../county/locate/locate';
import type { IncidentType } from '../../plan/policy';
import type { Alarm, Plan, Unit } from '../../plan/types';
import type { Attachment } from '../../routing/types';

/** Where an incident is. */
export interface Scene {
  location: Location;
  /** Null when the address did not match. */
  place: Place | null;
  box: PlacedBox | null;
  /** Null when the place is not on the map. */
  spot: Attachment | null;
}

export interface Incident extends Scene {
  type: IncidentType;
  alarm: Alarm;
  units: Unit[];
}

export interface RunningIncident extends Incident {
  ops: string | null;
}

export function sceneAt(plan: Plan, address: string): Scene {
  const { location, place } = locate(plan, address);
  const box = boxesOf(plan).byId.get(location.box ?? '') ?? null;
  return { location, place, box, spot: place && attachPlace(plan, place) };
}

export const inSameArea = (a: Scene, b: Scene): boolean => Boolean(a.box?.agency) && a.box?.agency === b.box?.agency;
