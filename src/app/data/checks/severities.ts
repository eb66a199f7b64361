import type { Finding } from '../../../analysis/checks/finding';

/** Worst first. `token` colours it on the map. */
export const SEVERITY_LOOKS: Record<
  Finding['severity'],
  { label: string; noun: string; badge: string; token: string }
> = {
  error: { label: 'Error', noun: 'error', badge: 'danger', token: 'danger' },
  warning: { label: 'Warning', noun: 'warning', badge: 'caution', token: 'series-1' },
  info: { label: 'Note', noun: 'note', badge: '', token: 'series-6' },
};
