import type { ShownFinding } from '../../../engine/questions/checks';

interface Look {
  label: string;
  noun: string;
  badge: string;
  /** Its colour on the map. */
  token: string;
}

/** Worst first. */
export const SEVERITY_LOOKS: Record<ShownFinding['severity'], Look> = {
  error: { label: 'Error', noun: 'error', badge: 'danger', token: 'danger' },
  warning: { label: 'Warning', noun: 'warning', badge: 'caution', token: 'series-1' },
  info: { label: 'Note', noun: 'note', badge: '', token: 'series-6' },
};

/** One check's findings may differ in severity. */
export function countSeverities(findings: readonly Pick<ShownFinding, 'severity'>[]): (Look & { count: number })[] {
  return Object.entries(SEVERITY_LOOKS)
    .map(([severity, look]) => ({ ...look, count: findings.filter((one) => one.severity === severity).length }))
    .filter(({ count }) => count > 0);
}
