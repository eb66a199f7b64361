import { historyOf } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import { HOUR } from '../../plan/stamps';
import { figureOf } from '../../plan/standards/figures';
import type { Unit } from '../../plan/types';
import { unitsOf } from './units';

/** By run, from its dispatch to its clearing by the wall clock. Both are NaN where that interval is left out. */
export interface Spells {
  start: Float64Array;
  end: Float64Array;
  /** The runs that have a spell, by its start. */
  inOrder: Int32Array;
}

export const spellsOf = planStage((plan): Spells => {
  const { received, call, dispatched, cleared } = historyOf(plan);
  const longest = figureOf(plan.settings, 'history.most-committed') * HOUR;
  const isKept = (run: number): boolean => cleared[run] > dispatched[run] && cleared[run] - dispatched[run] <= longest;
  const [start, end] = [dispatched, cleared].map((stamps) =>
    stamps.map((seconds, run) => (isKept(run) ? received[call[run]] + seconds : NaN)),
  );
  const timed = call.map((_, run) => run).filter((run) => !Number.isNaN(start[run]));
  return { start, end, inOrder: timed.sort((a, b) => start[a] - start[b] || a - b) };
});

export const crewOf = ({ unit, station, crew }: Unit): string => (crew ? `${station}\n${crew}` : unit);

/** Whether the records have a unit, or another with its crew, on a call that it was sent to before a moment. */
export const busyTest = planStage((plan): ((unit: Unit, moment: number) => boolean) => {
  const [{ start, end, inOrder }, { all, ofRun }] = [spellsOf(plan), unitsOf(plan)];
  const crews = new Map<string, { starts: number[]; busyUntil: number[] }>();
  for (const run of inOrder) {
    const { unit } = all[ofRun[run]];
    if (!unit) continue;
    const crew = crews.get(crewOf(unit)) ?? { starts: [], busyUntil: [] };
    crew.starts.push(start[run]);
    crew.busyUntil.push(Math.max(end[run], crew.busyUntil.at(-1) ?? -Infinity));
    crews.set(crewOf(unit), crew);
  }
  return (unit, moment) => {
    const { starts = [], busyUntil = [] } = crews.get(crewOf(unit)) ?? {};
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle] < moment) low = middle + 1;
      else high = middle;
    }
    return low > 0 && busyUntil[low - 1] > moment;
  };
});
