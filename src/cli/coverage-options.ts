import { Option, type Command } from 'commander';
import type { Weighing } from '../analysis/coverage/demand';
import type { AreaKind, Conditions } from '../analysis/coverage/types';
import { AREA_KINDS } from '../engine/words/coverage';
import type { Period } from '../plan/types';
import { weighOption } from './arguments';
import type { OutputOptions } from './output';

export interface ConditionOptions extends OutputOptions, Partial<Record<AreaKind, string>> {
  period?: Period;
  type?: string;
  weigh?: Weighing;
  closeStation?: string[];
}

/** The flags that `coverage`, `mutual-aid` and `report` share. */
export function withConditions(command: Command): Command {
  command
    .addOption(weighOption())
    .addOption(new Option('--period <period>', 'count only the units that are staffed then').choices(['day', 'night']))
    .option('--type <type>', "the incident whose first alarm is judged (default: the policy's house fire)")
    // A station's name may hold a comma, so the flag is repeated instead.
    .option(
      '--close-station <station>',
      'leave out a station and its units; repeat for more',
      (name, earlier: string[] = []) => [...earlier, name],
    );
  for (const kind of AREA_KINDS) {
    command.addOption(
      new Option(`--${kind} <${kind}>`, `judge only this ${kind}`).conflicts(
        AREA_KINDS.filter((other) => other !== kind),
      ),
    );
  }
  return command;
}

export function conditionsOf(options: ConditionOptions): Conditions {
  const { period, type, weigh, closeStation } = options;
  const kind = AREA_KINDS.find((one) => options[one] !== undefined);
  return { period, type, weigh, closeStations: closeStation, area: kind && { kind, id: options[kind] ?? '' } };
}
