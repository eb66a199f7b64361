import type { Parity } from '../../plan/types';
import { vocabulary } from './codes';

/** `Z` is NENA's mark for a side with no addresses. */
export const parseParity = vocabulary<Parity | 'Z'>({
  O: 'o odd',
  E: 'e even',
  B: 'b both all a mixed oe eo oddeven',
  Z: 'z zero none',
});
