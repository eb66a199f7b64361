import type { StationView } from '../../engine/questions/plan/overview';
import { stationLabel } from '../../plan/station-names';
import { session } from './session.svelte';

export function agencyName(agency: string): string {
  const { agencyNames, stations } = session.plan;
  const named = Object.hasOwn(agencyNames, agency) ? agencyNames[agency] : '';
  // A station with no agency is its own.
  return named || (stations.find((one) => one.id === agency && one.agency === agency)?.name ?? agency);
}

export function stationName(id: string): string {
  return stationWith(id)?.name ?? stationLabel(id);
}

export const stationWith = (id: string): StationView | undefined => session.plan.stations.find((one) => one.id === id);
