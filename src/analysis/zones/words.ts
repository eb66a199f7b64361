import { amountText, DEMAND_NOUNS } from '../../county/demand/words';
import { counted, formatCount, sentenceCase } from '../../plan/words';
import type { Zone, ZoneSuggestion, Zoning } from './zones';

export const SEARCH_ROUNDS = 24;
export const MOST_ZONES = 12;
export const USUAL_TOLERANCE = 0.2;

export const wholePercent = (share: number): string => `${Math.round(share * 100)}%`;

const hasLoad = (zones: Zone[]): boolean => zones.some((zone) => zone.loadShare > 0);

export function switchingSentence({ zones, switchShare, basis }: Zoning): string {
  if (zones.length === 0) return 'The plan has no boxes, and so no zones.';
  if (!hasLoad(zones)) return `No ${DEMAND_NOUNS[basis]} lie in any box, so there is no load to judge the zones by.`;
  if (zones.length === 1 && switchShare === 0)
    return `Every box is on ${zones[0].talkgroup}, so no unit switches talkgroup.`;
  return `On ${wholePercent(switchShare)} of first alarms, a unit must switch talkgroup.`;
}

export const methodSentence = ({ type, basis }: Zoning): string =>
  `Load is the share of ${DEMAND_NOUNS[basis]}. Switch is the share of first alarms for ${type}, half by day and half by night, in which a unit must switch talkgroup.`;

export function suggestionNotes({ exact, balanced, zones }: ZoneSuggestion): string[] {
  if (!hasLoad(zones)) return ['The boxes have no load, so any other division would do as well.'];
  return [
    exact
      ? 'Every way to divide the agencies was tried, and this is the best.'
      : 'This is the best that a search found. A better one may exist.',
    balanced
      ? ''
      : `No ${counted(zones.length, 'connected zone')} of whole agencies ${exact ? 'are' : 'were found that are'} as even as you asked, so these are the most even.`,
  ].filter(Boolean);
}

/** The columns of a table of zones, the same on screen and on paper. */
export function zoneColumns({ zones, demandBasis }: Zoning): { label: string; text: (zone: Zone) => string }[] {
  const calls = { label: 'Calls', text: (zone: Zone): string => formatCount(zone.calls) };
  return [
    {
      label: demandBasis === 'calls' ? calls.label : sentenceCase(DEMAND_NOUNS[demandBasis]),
      text: (zone) => amountText(zone.demand, demandBasis),
    },
    ...(demandBasis !== 'calls' && zones.some((zone) => zone.calls > 0) ? [calls] : []),
    { label: 'Stations', text: (zone) => formatCount(zone.stations) },
    { label: 'Load', text: (zone) => wholePercent(zone.loadShare) },
    { label: 'Switch', text: (zone) => wholePercent(zone.switchShare) },
  ];
}
