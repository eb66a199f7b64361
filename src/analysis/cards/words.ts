import { SHARE_NOUNS, shareText } from '../../county/measure-words';
import { stationLabel } from '../../plan/station-names';
import { counted, ordinal } from '../../plan/words';
import type { FirstDueShare } from './first-due-share';
import type { CardAudit, ShortList, Skip } from './types';

/** About a minute and three quarters of driving. */
export const MUCH_CLOSER_MILES = 1;

export function auditText({ cards, skips, short }: CardAudit): string {
  const [skipping, tooShort] = [skips, short].map(
    (found) => new Set(found.map(({ card, agency }) => `${agency} ${card}`)).size,
  );
  const some = (count: number, one: string, many: string): string =>
    count === 0 ? `none ${one}` : counted(count, one, many);
  return `Of ${counted(cards, "chief's card", "chiefs' cards")} in use, ${some(skipping, 'skips', 'skip')} a much closer unit and ${some(tooShort, 'is', 'are')} too short.`;
}

export function skipText({ unit, rank, closerUnit, milesCloser, asked }: Skip): string {
  const when = `is passed over when ${asked} ${asked === 1 ? 'is' : 'are'} sent`;
  return milesCloser === null
    ? `${unit} is due ${ordinal(rank)} but has no route. ${closerUnit} has one, and ${when}.`
    : `${unit} is due ${ordinal(rank)}, but ${closerUnit} is ${milesCloser.toFixed(2)} miles closer and ${when}.`;
}

export function shortText({ function: fn, listed, asked, advised }: ShortList): string {
  const why = advised < 2 * asked ? 'all that there are' : 'twice that';
  return `It lists ${counted(listed, `${fn} unit`)}, and a response asks for ${asked}. List ${advised}, which is ${why}.`;
}

export function firstDueShareText(unit: string, fn: string, { basis, share, rival }: FirstDueShare): string {
  const other = rival ? ` ${stationLabel(rival.station)} is nearest to ${shareText(rival.share)}.` : '';
  return `${unit} is the nearest ${fn} unit to ${shareText(share)} of the box’s ${SHARE_NOUNS[basis]}.${other}`;
}
