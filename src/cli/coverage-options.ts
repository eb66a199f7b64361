import { Option, type Command } from 'commander';
import type { Conditions } from '../analysis/coverage/types';
import { AREA_KINDS, type AreaKind, type Weighing } from '../county/demand/types';
import type { Period } from '../plan/types';
import { weighOption } from './arguments';
import type { OutputOptions } from './output';

export type AreaOptions = Partial<Record<AreaKind, string>>;

export interface ConditionOptions extends OutputOptions, AreaOptions {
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
  return withAreas(command, 'judge only');
}

/** `--agency`, `--municipality` and `--box`, of which one may be given. */
export function withAreas(command: Command, verb: string, conflicts: string[] = []): Command {
  for (const kind of AREA_KINDS) {
    const others = AREA_KINDS.filter((other) => other !== kind);
    command.addOption(new Option(`--${kind} <${kind}>`, `${verb} this ${kind}`).conflicts([...others, ...conflicts]));
  }
  return command;
}

export function areaOf(options: AreaOptions): Conditions['area'] {
  const kind = AREA_KINDS.find((one) => options[one] !== undefined);
  return kind && { kind, id: options[kind] ?? '' };
}

export function conditionsOf(options: ConditionOptions): Conditions {
  const { period, type, weigh, closeStation } = options;
  return { period, type, weigh, closeStations: closeStation, area: areaOf(options) };
}
