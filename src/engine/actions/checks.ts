import type { Finding } from '../../analysis/checks/finding';
import type { Change } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { counted } from '../../plan/words';
import { allFindings } from '../findings';
import type { Workbench } from '../workbench';

type Named = Pick<Finding, 'code' | 'key'>;

/** The change that marks findings as known exceptions, or that lists them again. */
export function markKnown({ plan }: Workbench, findings: Named[], known: boolean): Change {
  const what = counted(findings.length, 'finding');
  if (known) {
    const rows = findings.map(({ code, key }) => ({ code, key, note: '' }));
    return { label: `mark ${what} as known`, edits: [{ kind: 'add-rows', role: 'exceptions', rows }] };
  }
  const ids = new Set(findings.map(({ code, key }) => `${code} ${key}`));
  const indexes = plan.exceptions.flatMap(({ code, key }, index) => (ids.has(`${code} ${key}`) ? [index] : []));
  return { label: `list ${what} again`, edits: [{ kind: 'remove-rows', role: 'exceptions', indexes }] };
}

export async function fix(bench: Workbench, { code, key }: Named): Promise<Change> {
  const change = (await allFindings(bench)).find((one) => one.code === code && one.key === key)?.fix;
  if (!change) throw new InputError('The plan has changed, and that fix no longer applies.');
  return change;
}
