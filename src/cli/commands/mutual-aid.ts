import type { Command } from 'commander';
import { aidWords, effectWords, neverCalledWords, oneSidedWords } from '../../analysis/mutual-aid/words';
import { estimateLabel } from '../../county/demand/words';
import { conditionsOf, withConditions, type ConditionOptions } from '../coverage-options';
import { openEngine, planCommand } from '../open-plan';
import { print, tableOf } from '../output';

const MOST_SHOWN = 10;

function section(title: string, lines: string[], blank = ''): string[] {
  const more = lines.length > MOST_SHOWN ? [`${lines.length - MOST_SHOWN} more are in --json.`] : [];
  return [
    '',
    `${title}:`,
    ...[...lines.slice(0, MOST_SHOWN), ...more, ...(lines.length > 0 ? [] : [blank || 'None.'])].map(
      (line) => `  ${line}`,
    ),
  ];
}

export function registerMutualAid(program: Command): void {
  withConditions(
    planCommand(program, 'mutual-aid', 'total the aid that agencies give and receive on a first alarm'),
  ).action(async (path: string, options: ConditionOptions) => {
    const [engine, conditions] = [await openEngine(path), conditionsOf(options)];
    const aid = await engine.ask('coverage.mutualAidReview', conditions);
    const weak = await engine.ask('coverage.weakPoints', conditions);
    const notes = [...aid.notes, ...weak.notes];
    print(options, {
      json: { ...aid, limitMiles: weak.limitMiles, weakPoints: weak.points, notes },
      notes,
      heading: [
        `${aid.type}. ${aidWords(aid)}`,
        ...estimateLabel(aid.basis),
        ...section(
          'One-sided',
          aid.oneSided.map((one) => oneSidedWords(aid, one)),
        ),
        ...section(
          'Close, but never called',
          aid.neverCalled.map((one) => neverCalledWords(aid, one)),
        ),
        ...section(
          'Hanging on one station, bridge or road',
          weak.points.map((point) => `Without ${point.name}, ${effectWords(weak, point)}.`),
          weak.blank,
        ),
      ],
      ...tableOf(aid.flows, ['giver', 'receiver', 'demand', 'units', 'boxes']),
    });
  });
}
