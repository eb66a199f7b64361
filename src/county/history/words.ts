import { compareIds } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { findType } from '../cards/incident-types';
import { planStage } from '../plan-stage';
import { historyOf } from './runs';

/** The words that the call records use, each with how it is taken. The commonest come first. */
export interface RecordWords {
  calls: number;
  runs: number;
  /** Calls that are on no map. */
  unplaced: number;
  priorities: { priority: string; calls: number; isEmergency: boolean }[];
  /** `ours` is blank for a type that is none of the policy's. */
  types: { type: string; calls: number; ours: string }[];
  /** `unit` is blank for a name that is not on the roster. */
  units: { cadName: string; runs: number; unit: string; functions: readonly string[] }[];
}

function counts(words: Iterable<string>): [word: string, count: number][] {
  const tally = new Map<string, number>();
  for (const word of words) if (word) tally.set(word, (tally.get(word) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || compareIds(a[0], b[0]));
}

export const recordWords = planStage((plan: Plan): RecordWords => {
  const {
    calls,
    settings: { emergencyPriorities, callTypes },
  } = plan;
  const history = historyOf(plan);
  const byName = new Map(history.units.map((one) => [one.cadName, one]));
  return {
    calls: calls.length,
    runs: history.count,
    unplaced: calls.filter(({ lon }) => lon === null).length,
    priorities: counts(calls.map(({ priority }) => priority))
      .sort(([a], [b]) => compareIds(a, b))
      .map(([priority, count]) => ({
        priority,
        calls: count,
        isEmergency: !emergencyPriorities.length || emergencyPriorities.includes(priority),
      })),
    types: counts(calls.map(({ type }) => type)).map(([type, count]) => ({
      type,
      calls: count,
      ours: Object.hasOwn(callTypes, type) ? callTypes[type] : (findType(plan, type) ?? ''),
    })),
    units: counts(Array.from(history.unit, (key) => history.units[key].cadName)).map(([cadName, runs]) => ({
      cadName,
      runs,
      unit: plan.units.length ? (byName.get(cadName)?.unit?.unit ?? '') : '',
      functions: byName.get(cadName)?.functions ?? [],
    })),
  };
});
