import { requireUnit, rosterOf } from '../../county/roster';
import { requireStation } from '../../county/stations';
import { isInHouse, stationTimesOf } from '../../county/travel/times';
import type { Change, Edit } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { figureOf } from '../../plan/standards/figures';
import { stationLabel } from '../../plan/station-names';
import { fitInUse, stationFit } from '../../plan/travel/times';
import type { Period, Plan, Unit } from '../../plan/types';
import { median, rounded } from '../calibration/statistics';

export function staffUnit(plan: Plan, name: string, staffed: Unit['staffed']): Change {
  const { unit, staffed: was } = requireUnit(rosterOf(plan), name);
  const when = staffed ? `only by ${staffed}` : 'at all hours';
  if (was === staffed) throw new InputError(`${unit} is already staffed ${when}.`);
  const index = plan.units.findIndex((row) => row.unit === unit);
  return { label: `staff ${unit} ${when}`, edits: [{ kind: 'update-row', role: 'units', index, values: { staffed } }] };
}

/** The median of the stations that have a crew in them, else the target for fire. */
export function inHouseMinutes(plan: Plan, period: Period): number {
  const own = stationTimesOf(plan).filter((times) => isInHouse(plan, times, period));
  const target = Math.min(
    figureOf(plan.settings, 'target.turnout-fire') / 60,
    figureOf(plan.settings, 'replay.in-house'),
  );
  return rounded(own.length > 0 ? median(own.map(({ turnout }) => turnout[period].minutes)) : target, 2);
}

/** The turnout that was fitted to the station's old crews would outrank the new figure, so it is dropped. */
export function staffStation(plan: Plan, name: string, period: Period): Change {
  const { id, key, row } = requireStation(plan, name);
  if (isInHouse(plan, stationTimesOf(plan)[key], period))
    throw new InputError(`${stationLabel(id)} already turns out by ${period} as quickly as a crew in the station.`);
  const values = { [`turnout_${period}`]: inHouseMinutes(plan, period) };
  const edits: Edit[] = [{ kind: 'update-row', role: 'stations', index: plan.stations.indexOf(row), values }];
  const fit = fitInUse(plan.settings);
  const own = fit && stationFit(fit, id);
  if (fit && own?.[period]) {
    const stations = { ...fit.stations, [id]: { ...own, [period]: null } };
    edits.push({ kind: 'settings', values: { travel: { ...plan.settings.travel, fit: { ...fit, stations } } } });
  }
  return { label: `keep a crew in ${stationLabel(id)} by ${period}`, edits };
}
