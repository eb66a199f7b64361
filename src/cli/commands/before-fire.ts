import type { Command } from 'commander';
import { fireTable, ruleText } from '../../analysis/transfers/words';
import { estimateLabel } from '../../county/demand/words';
import { nameList } from '../arguments';
import { openEngine, planCommand } from '../open-plan';
import { note, print } from '../output';
import { NOT_BY_CALLS, NOT_EXACT, questionsOf, withTransferOptions, type TransferOptions } from '../transfer-options';

interface Options extends TransferOptions {
  box?: string[];
  type?: string;
}

const NOON = 12 * 60;

export function registerBeforeFire(program: Command): void {
  const command = planCommand(
    program,
    'before-fire',
    'find the gap and the best transfers for every box and alarm level',
  )
    .option('--box <B,B>', 'only these boxes', nameList)
    .option('--type <type>', "the incident type (default: the policy's usual structure fire)");
  withTransferOptions(command).action(async (path: string, options: Options) => {
    const engine = await openEngine(path);
    const [cover, limits, effort] = questionsOf(options);
    const question = { ...cover, type: options.type, minuteOfDay: options.at ?? NOON };
    if (options.at === undefined) note('No time is given with --at, so day is assumed.');
    const { basis, functions, warnings, notes } = await engine.ask('transfers.gap', { ...question, busy: [] });
    note(`Cover: ${functions.map((one) => `${one.function} ${ruleText(one.rule)}`).join('; ')}.`);
    const fires = await engine.ask('transfers.fireGaps', question, options.box);
    note(`Planning for ${fires.length} alarms.`);
    const plans = await engine.ask('transfers.fireTransfers', question, fires, limits, {
      ...effort,
      wholeCurve: false,
    });
    print(options, {
      json: fires.map(({ box, alarm, busy, gap }, i) => {
        const { gap: uncoveredAfter, moves, driveMiles, exact, timing, exposure } = plans[i];
        const timed = timing && { duration: timing.minutes, demandMinutesAfter: exposure };
        return { box, alarm, busy, uncoveredBefore: gap, uncoveredAfter, moves, driveMiles, exact, ...timed };
      }),
      heading: estimateLabel(basis),
      notes: [
        ...warnings,
        ...notes,
        ...(plans.every(({ exact }) => exact) ? [] : [NOT_EXACT]),
        ...(limits.byExpectedCalls && plans.some(({ timing }) => !timing?.isByCalls) ? [NOT_BY_CALLS] : []),
      ],
      ...fireTable(fires, plans),
    });
  });
}
