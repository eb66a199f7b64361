import type { Conditions } from '../analysis/coverage/types';
import { shareWords } from '../analysis/coverage/words';
import type { WaterScore } from '../analysis/water/types';
import { hauledWords, hydrantedWords, shortWords } from '../analysis/water/words';
import type { AreaKind } from '../county/demand/types';
import { estimateLabel } from '../county/demand/words';
import type { Engine } from '../engine/engine';
import { tableOf, type Result } from './output';

const COLUMNS = [
  'total',
  'covered',
  'percent',
  'hauled',
  'short',
  'noTanker',
  'noRoute',
  'leastFlow',
  'worstPlace',
] as const;

function flat<Row extends WaterScore>(
  row: Row,
): Row & Record<'percent' | 'leastFlow', number | null> & { worstPlace: string } {
  const percent = row.share === null ? null : parseFloat(shareWords(row.share));
  return { ...row, percent, leastFlow: row.worst?.flow ?? null, worstPlace: row.worst?.label ?? '' };
}

/** `coverage --standard hydrant`. */
export async function waterResult(engine: Engine, conditions: Conditions, by?: AreaKind): Promise<Result> {
  const verdict = await engine.ask('water.verdict', conditions);
  const said = {
    heading: [
      `${verdict.title} (${verdict.source})`,
      ...[hauledWords, hydrantedWords, shortWords].map((words) => words(verdict)),
      ...estimateLabel(verdict.basis),
    ].filter(Boolean),
    notes: [
      ...verdict.notes,
      'The standard’s figures come from secondary sources. Results are estimates, not ratings.',
    ],
  };
  if (!by) return { ...said, json: verdict, ...tableOf([flat(verdict)], [...COLUMNS]) };
  const areas = await engine.ask('water.byArea', conditions, by);
  return { ...said, json: { ...verdict, areas }, ...tableOf(areas.map(flat), ['id', 'name', ...COLUMNS]) };
}
