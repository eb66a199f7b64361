import type { SetupLevel, Source, TypeSetup } from '../../../analysis/cards/setup/sheet';
import type { LowerTotal } from '../../../analysis/cards/setup/totals';
import { ALARM_LABELS } from '../../../analysis/dispatch/words';
import { looseKey } from '../../../plan/ids';
import { levelIn } from '../../../plan/policy/type-names';
import { ALARMS } from '../../../plan/schema';
import type { Alarm, Counts, Period } from '../../../plan/types';
import type { SheetColumn, SheetRow } from '../../ui/sheet/cells';

export const SOURCE_LABELS: Record<Source, string> = {
  own: '',
  default: 'Default',
  county: 'County',
  'county-default': 'County default',
  template: 'Template',
};

export const PERIODS: Period[] = ['day', 'night'];

export interface SetupLine extends SheetRow {
  setup: TypeSetup;
  alarm: Alarm;
}

export const typeLabel = (type: string): string => (type === 'DEFAULT' ? 'Default response' : type);

export const countText = (counts: Counts, fn: string): string => (Object.hasOwn(counts, fn) ? String(counts[fn]) : '');

export function lowerText({ alarm, period, function: fn, count, earlierAlarm, earlierCount }: LowerTotal): string {
  const [level, earlier] = [alarm, earlierAlarm].map((one) => ALARM_LABELS[one].toLowerCase());
  return `the ${level} has ${count} ${fn}${period === 'night' ? ' at night' : ''}, fewer than the ${earlier}’s ${earlierCount}`;
}

/** The run card, then Day and Night for each function, as on the form. */
export function setupColumns(functions: readonly string[], cards: readonly string[]): SheetColumn[] {
  const counts = functions.flatMap((group) => [
    { group, label: 'Day', width: 2.2, count: true },
    { group, label: 'Night', width: 2.2, count: true, shaded: true },
  ]);
  return [{ label: 'Run card', width: 6.4, choices: cards }, ...counts];
}

/** A row for each alarm level of a type that is set up, or that is in `opened` to be filled in. */
export function setupLines(
  setup: TypeSetup,
  functions: readonly string[],
  unnamedCard: string,
  opened: readonly Alarm[],
): SetupLine[] {
  return ALARMS.flatMap((alarm): SetupLine | [] => {
    const set = setup.levels.find((one) => one.alarm === alarm);
    if (!set && !opened.includes(alarm)) return [];
    const level: SetupLevel = set ?? { alarm, card: '', nightCard: '', day: {}, night: {} };
    const inherited = alarm === '1' ? setup.firstAlarm?.counts : undefined;
    const counts = functions.flatMap((fn) =>
      PERIODS.map((period) => {
        const lower = setup.lower.find((one) => one.alarm === alarm && one.period === period && one.function === fn);
        const warning = lower && `Counts are totals, but ${lowerText(lower)}.`;
        return {
          text: countText(level[period], fn),
          hint: period === 'night' ? countText(inherited ?? level.day, fn) : countText(inherited ?? {}, fn),
          warning,
        };
      }),
    );
    const card = {
      text: level.card,
      hint: set && ((inherited && setup.firstAlarm?.runCard) || unnamedCard || 'Mileage order'),
      warning: level.nightCard && `At night, card ${level.nightCard} is used.`,
    };
    return {
      key: `${alarm} ${setup.type}`,
      setup,
      alarm,
      inherited: setup.source !== 'own',
      first: alarm === '1',
      cells: [card, ...counts],
    };
  });
}

/** Pasted rows that start with incident types come from a form, and go to those types wherever the selection is. */
export function isFromForm(block: readonly (readonly string[])[], types: readonly TypeSetup[]): boolean {
  const known = new Set(['INCIDENT TYPE', ...types.map(({ type }) => looseKey(type))]);
  return block.some((cells) => cells.length > 2 && known.has(looseKey(levelIn(cells[0]).type)));
}
