import type { Change, Edit } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { isDate } from '../../plan/proposals/limits';
import type { Plan } from '../../plan/types';

/** The day that a box's card takes effect, as YYYY-MM-DD, or ''. */
export function effectiveOf(plan: Plan, box: string): string {
  const isDated = (row: { box: string; effective: string }): boolean => row.box === box && row.effective !== '';
  return (plan.boxes.find(isDated) ?? plan['special-boxes'].find(isDated))?.effective ?? '';
}

/** A date as typed or pasted, `2027-03-01` or `3/1/2027`, as the plan keeps it. */
export function dayTyped(text: string): string {
  const [, month, day, year] = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(text) ?? [];
  const date = year ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : text;
  if (!date || isDate(date)) return date;
  throw new InputError(`“${text}” is not a date. Write it as 2027-03-01 or 3/1/2027.`);
}

export function setEffective(plan: Plan, box: string, typed: string): Change {
  const effective = dayTyped(typed);
  const edits = (['boxes', 'special-boxes'] as const).flatMap((role) =>
    plan[role].flatMap((row, index) =>
      row.box === box ? [{ kind: 'update-row', role, index, values: { effective } } as Edit] : [],
    ),
  );
  if (edits.length > 0) return { label: `${effective ? 'set' : 'clear'} the effective date of box ${box}`, edits };
  throw new InputError(
    `Box ${box} is worked out, and is not yet the plan's own. Keep the boxes under Data, then date it.`,
  );
}
