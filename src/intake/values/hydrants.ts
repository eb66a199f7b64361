import type { Hydrant } from '../../plan/types';
import { spaced } from './codes';
import { parseNumber, type Comma } from './numbers';
import { isRemarks } from './road-kinds';
import { parseStatus } from './service-status';

/** A dry-barrel hydrant is an ordinary one, on a main. A dry hydrant is a pipe into a pond. */
export function parseHydrantKind(cell: string): Hydrant['kind'] | null {
  const words = spaced(cell);
  if (
    /barrel|pressur|municipal|\bwet\b|pillar|underground(?! ?(tank|cistern))/.test(words) &&
    !/(non|un) ?pressur/.test(words)
  )
    return 'hydrant';
  if (/suction|draft|\bdry\b|cistern|pond|lake|river|creek|stream|\btank\b|static|pressur|reservoir/.test(words))
    return 'suction';
  return /hydrant|standard|^(public|private)$/.test(words) ? 'hydrant' : null;
}

/** The words of water utilities, which a roster does not use. */
const UTILITY_WORDS: [Hydrant['status'], RegExp][] = [
  ['out-of-service', /broken|bagged|damaged|frozen|no water|\b(not|non) ?(working|function|usable)|disabled|^failed/],
  ['retired', /^(abn|abd|aban|abnd|rem|rmv|ret)$/],
  ['in-service', /^(act|working|functional|operable|usable|good|enabled|in use|installed)$/],
];

/** A remark counts only when it starts with the status: `OOS - broken stem`, but not `replaced the removed one`. */
export function statusInHydrantRemark(cell: string): Hydrant['status'] | null {
  if (/^(oos|out of service|removed (for|temporarily))\b/i.test(cell)) return 'out-of-service';
  return /^(removed|abandoned)\W*$/i.test(cell) ? 'retired' : null;
}

/** Null when it is unclear. */
export function parseHydrantStatus(cell: string, heading: string): Hydrant['status'] | null {
  if (isRemarks(heading)) return statusInHydrantRemark(cell) ?? 'in-service';
  const asActive = /enabled|operable|working/i.test(heading) && !/inop|not/i.test(heading) ? 'active' : heading;
  const status = UTILITY_WORDS.find(([, words]) => words.test(spaced(cell)))?.[0] ?? parseStatus(cell, asActive);
  return status === 'reserve' || status === 'support' ? null : status;
}

/** Gallons, or gallons a minute, with or without the unit. */
export const parseGallons = (cell: string, comma?: Comma): number | null =>
  parseNumber(cell.replace(/\s*(gpm|gal(lon)?s?\.?(\/min)?)$/i, ''), comma);
