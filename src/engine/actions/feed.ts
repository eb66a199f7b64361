import type { Change } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import type { FeedField, FeedState } from '../../plan/feed-settings';
import type { Workbench } from '../workbench';

/** A blank says that the table has no such column. */
export function mapColumn({ plan }: Workbench, field: FeedField, heading: string): Change {
  const feedColumns = { ...plan.settings.feedColumns, [field]: heading };
  return { label: `choose the feed’s ${field} column`, edits: [{ kind: 'settings', values: { feedColumns } }] };
}

export function mapStatus({ plan }: Workbench, word: string, state: FeedState): Change {
  const feedStatuses = { ...plan.settings.feedStatuses, [word]: state };
  return { label: `say what the status “${word}” means`, edits: [{ kind: 'settings', values: { feedStatuses } }] };
}

export function setStaleMinutes(_: Workbench, feedStaleMinutes: number): Change {
  if (!(feedStaleMinutes >= 1 && feedStaleMinutes <= 1440)) throw new InputError('Give from 1 to 1,440 minutes.');
  return { label: 'set when the feed is stale', edits: [{ kind: 'settings', values: { feedStaleMinutes } }] };
}
