import type { Health } from '../../../engine/files';

// The last load's summary outlives a reload, but not the tab: it names stations, and must not outlast a deleted plan.

const KEY = 'boxcard.load-health';

export function keepHealth(planId: string, health: Health): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ planId, health }));
  } catch {
    // Storage may be denied, and the summary then lasts until the page is left.
  }
}

/** Null unless the last load in this tab was into this plan. */
export function keptHealth(planId: string): Health | null {
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as { planId: string; health: Health } | null;
    return kept?.planId === planId ? kept.health : null;
  } catch {
    return null;
  }
}
