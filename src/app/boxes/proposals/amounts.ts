import type { Basis } from '../../../analysis/compare/types';
import { DEMAND_NOUNS } from '../../../county/demand/words';
import { sentenceCase } from '../../../plan/words';

export { amountText } from '../../../county/demand/words';

export const amountHeading = (basis: Basis): string => sentenceCase(DEMAND_NOUNS[basis]);
