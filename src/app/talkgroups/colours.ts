import { seriesColour } from '../state/theme.svelte';

/** A talkgroup keeps its colour in every view, and on paper: that of its place among the plan's. */
export function zoneColours(talkgroups: readonly { talkgroup: string }[]): (talkgroup: string) => string {
  const order = [...new Set(talkgroups.map(({ talkgroup }) => talkgroup))];
  return (talkgroup) => seriesColour(Math.max(0, order.indexOf(talkgroup)));
}
