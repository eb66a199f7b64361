import type { Basis } from '../../../analysis/compare/types';
import { DEMAND_NOUNS, sentenceCase } from '../../../engine/words/coverage';

export { amountText } from '../../../engine/words/coverage';

export const amountHeading = (basis: Basis): string => sentenceCase(DEMAND_NOUNS[basis]);
