import { groupBy } from '../../plan/group';
import type { Row } from '../../plan/proposals/types';
import { TABLES } from '../../plan/schema';
import type { Plan, Role } from '../../plan/types';
import { changedSubjects, differencesOf, type ChangedSubject } from '../compare/differences';
import type { Difference } from '../compare/types';
import { boxWords } from '../redraw/tools/chosen';

/** These have pages of their own. */
const SHOWN_ELSEWHERE: Role[] = ['boxes', 'special-boxes', 'guide'];
/** A row of these serves a list of boxes. */
const SETUPS: Role[] = ['responses', 'task-forces', 'transfers'];

const rowsOf = ({ before, after }: ChangedSubject): readonly Row[] => (after.length > 0 ? after : before);
const boxesIn = (subject: ChangedSubject): string[] => rowsOf(subject)[0].box as string[];

/** The same rows, removed under one list of boxes and added under another that shares a box or replaces its only one. */
function relistings(subjects: readonly ChangedSubject[]): [ChangedSubject, ChangedSubject][] {
  const whole = subjects.filter(({ role, before, after }) => SETUPS.includes(role) && !(before.length && after.length));
  const alike = groupBy(whole, (one) => JSON.stringify([one.role, rowsOf(one).map((row) => ({ ...row, box: 0 }))]));
  return [...alike.values()].flatMap((group) => {
    const added = new Set(group.filter(({ after }) => after.length > 0));
    return group.flatMap((was): [ChangedSubject, ChangedSubject][] => {
      const shares = (now: ChangedSubject): boolean => boxesIn(now).some((box) => boxesIn(was).includes(box));
      const now = was.after.length === 0 && [...added].find((one) => group.length === 2 || shares(one));
      return now && added.delete(now) ? [[was, now]] : [];
    });
  });
}

function relistingWords([was, now]: [ChangedSubject, ChangedSubject]): Difference {
  const [from, to] = [was, now].map(boxesIn);
  const [joining, leaving] = [to.filter((box) => !from.includes(box)), from.filter((box) => !to.includes(box))];
  const change = [
    ...(joining.length > 0 ? [`extended to ${boxWords(joining)}`] : []),
    ...(leaving.length > 0 ? [`no longer for ${boxWords(leaving)}`] : []),
  ];
  return { table: was.role, title: `${TABLES[was.role].label} of ${boxWords(from)}`, change: change.join('; ') };
}

/** What differs besides boxes and the guide. A setup that follows a split is one line, however many rows it has. */
export function otherChanges(before: Plan, after: Plan): Difference[] {
  const subjects = changedSubjects(before, after).filter(({ role }) => !SHOWN_ELSEWHERE.includes(role));
  const pairs = relistings(subjects).filter((pair) => pair.every((one) => boxesIn(one).some((box) => box !== '*')));
  const relisted = new Set(pairs.flat());
  const lines = new Map(pairs.map(relistingWords).map((one) => [`${one.title}\n${one.change}`, one]));
  const rest = subjects.filter((one) => !relisted.has(one));
  return [
    ...[...lines.values()].filter(({ change }) => change),
    ...differencesOf(rest, before.settings, after.settings),
  ];
}
