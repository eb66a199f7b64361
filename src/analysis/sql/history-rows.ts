import { callsPassing } from '../../county/history/filter';
import { firstToArrive, historyOf } from '../../county/history/runs';
import { stationsOf } from '../../county/stations';
import type { Plan } from '../../plan/types';
import { areasOf, callColumns, typesOf } from '../history/calls';
import { intervalsOf } from '../history/intervals';
import { ANY, unitsOf } from '../history/units';
import type { ViewRow } from './views';

type Place = Omit<ViewRow<'demand'>, 'basis' | 'number' | 'prefix'>;

const NOWHERE = {
  street: '',
  municipality: '',
  box: '',
  station: '',
  miles: null,
  minutes: null,
  lon: null,
  lat: null,
};

const kept = (seconds: number | undefined): number | null => (seconds !== undefined && seconds > 0 ? seconds : null);

/** `places` are those of the calls that have one, in order. */
export function callRows(plan: Plan, places: readonly Place[]): ViewRow<'calls'>[] {
  const [history, { handling, total }, { hour, weekday }] = [historyOf(plan), intervalsOf(plan), callColumns(plan)];
  const [types, { agency }, isEmergency] = [typesOf(plan), areasOf(plan), callsPassing(plan, { emergencies: true })];
  let placed = 0;
  return plan.calls.map((row, call) => ({
    ...row,
    ...(row.lon === null || row.lat === null ? { ...NOWHERE, weight: row.weight ?? 1 } : places[placed++]),
    emergency: isEmergency[call],
    incident_type: types.names[types.keys[call]],
    agency: agency.areas[agency.keys[call]]?.id ?? '',
    hour: hour[call] < 0 ? null : hour[call],
    weekday: weekday[call] < 0 ? null : weekday[call] + 1,
    runs: history.firstOfCall[call + 1] - history.firstOfCall[call],
    handling: kept(handling[call]),
    total: kept(total[firstToArrive(history, call, () => true)]),
  }));
}

export function runRows(plan: Plan): ViewRow<'runs'>[] {
  const [history, { turnout, travel }, { all, ofRun, serves, functions }] = [
    historyOf(plan),
    intervalsOf(plan),
    unitsOf(plan),
  ];
  const stations = stationsOf(plan).all;
  const names = serves.map((keys) => keys.slice(1).map((key) => functions[key]));
  const isFirst = (run: number, fn: number | undefined): number =>
    Number(
      fn !== undefined &&
        firstToArrive(history, history.call[run], (one) => serves[history.unit[one]].includes(fn)) === run,
    );
  return Array.from(history.unit, (unit, run) => ({
    call: plan.calls[history.call[run]].call,
    unit: history.units[unit].name,
    cad_unit: history.units[unit].cadName,
    function: names[unit][0] ?? '',
    functions: names[unit].join(';'),
    station: stations[all[ofRun[run]].station]?.id ?? '',
    agency: stations[all[ofRun[run]].station]?.agency ?? '',
    dispatched: history.dispatched[run],
    en_route: history.enRoute[run],
    arrived: history.arrived[run],
    cleared: history.cleared[run],
    turnout: kept(turnout[run]),
    travel: kept(travel[run]),
    first_unit: isFirst(run, ANY),
    first_of_function: isFirst(run, serves[unit][1]),
  }));
}
