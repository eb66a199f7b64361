import { groupBy } from '../../plan/group';
import { TABLES } from '../../plan/schema';
import type { Role, Row } from '../../plan/types';
import { boxWords } from '../redraw/chosen';
import type { Difference } from './types';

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

/** A setup that follows a split or a merge is one line, however many rows it has. `rest` are the other subjects. */
export function combineRelistings(subjects: readonly ChangedSubject[]): {
  combined: Difference[];
  rest: ChangedSubject[];
} {
  const pairs = relistings(subjects).filter((pair) => pair.every((one) => boxesIn(one).some((box) => box !== '*')));
  const relisted = new Set(pairs.flat());
  const lines = new Map(pairs.map(relistingWords).map((one) => [`${one.title}\n${one.change}`, one]));
  return {
    combined: [...lines.values()].filter(({ change }) => change),
    rest: subjects.filter((one) => !relisted.has(one)),
  };
}

/** The rows of one subject in each plan. */
export interface ChangedSubject {
  role: Role;
  before: readonly Row[];
  after: readonly Row[];
}
