import { stationLabel } from '../../engine/vocabulary';
import { session } from './session.svelte';

export function agencyName(agency: string): string {
  const { agencyNames, stations } = session.plan;
  const named = Object.hasOwn(agencyNames, agency) ? agencyNames[agency] : '';
  // A station with no agency is its own.
  return named || (stations.find((one) => one.id === agency && one.agency === agency)?.name ?? agency);
}

export function stationName(id: string): string {
  return session.plan.stations.find((station) => station.id === id)?.name ?? stationLabel(id);
}
