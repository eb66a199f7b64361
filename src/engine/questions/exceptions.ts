import type { Finding } from '../../analysis/checks/finding';
import type { Change } from '../../plan/edits';
import { counted } from '../../plan/words';
import type { Workbench } from '../workbench';

type Named = Pick<Finding, 'code' | 'key'>;

/** The change that marks findings as known exceptions, or that lists them again. */
export function exceptionChange({ plan }: Workbench, findings: Named[], known: boolean): Change {
  const what = counted(findings.length, 'finding');
  if (known) {
    const rows = findings.map(({ code, key }) => ({ code, key, note: '' }));
    return { label: `mark ${what} as known`, edits: [{ kind: 'add-rows', role: 'exceptions', rows }] };
  }
  const ids = new Set(findings.map(({ code, key }) => `${code} ${key}`));
  const indexes = plan.exceptions.flatMap(({ code, key }, index) => (ids.has(`${code} ${key}`) ? [index] : []));
  return { label: `list ${what} again`, edits: [{ kind: 'remove-rows', role: 'exceptions', indexes }] };
}
