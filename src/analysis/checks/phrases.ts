import { withCommunity } from '../../address/matching/outcome';
import { guideRange, rangeWords } from '../../address/ranges';
import type { GuideRow, Road } from '../../plan/types';

export const roadName = (road: Road): string => road.name || 'an unnamed road';

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "MAIN ST, ALDER TWP, 100 to 198 even". */
export const guideRowName = (row: GuideRow): string =>
  `${withCommunity(row.street, row.community)}, ${rangeWords(guideRange(row))}`;
