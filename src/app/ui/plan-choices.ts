import { stationLabel } from '../../plan/station-names';
import { agencyName } from '../state/names';
import type { Choice } from './choices';

export const unitChoices = (units: readonly { unit: string; station: string }[]): Choice[] =>
  units.map(({ unit, station }) => ({ value: unit, label: unit, detail: stationLabel(station) }));

export const stationChoices = (stations: readonly { id: string; name: string }[]): Choice[] =>
  stations.map(({ id, name }) => ({
    value: id,
    label: stationLabel(id),
    detail: name === stationLabel(id) ? '' : name,
  }));

export const boxChoices = (boxes: readonly { id: string; name: string; agency: string }[]): Choice[] =>
  boxes.map(({ id, name, agency }) => ({ value: id, label: `Box ${id}`, detail: name || agencyName(agency) }));
