import { targetWords } from '../coverage/words';
import { FEW, type Cause } from './types';

/** How far short of the wanted share each of the worse shades begins. */
const SHORT_BY = [0, 0.15];

/** With fewer calls an area is not shaded by its share. A box has far fewer than a county, so it is under `FEW`. */
const FEWEST_SHADED = FEW / 2;

/** An index of `shadeLabels`. */
export const shadeOf = (share: number, count: number, wanted: number): number =>
  count < FEWEST_SHADED ? SHORT_BY.length + 1 : SHORT_BY.filter((short) => share < wanted - short - 1e-9).length;

/** From the best to the worst, and then the shade of too few calls. */
export function shadeLabels(wanted: number): string[] {
  const [met, near] = SHORT_BY.map((short) => targetWords(Math.max(0, wanted - short)));
  return [`${met} or more`, `${near} to ${met}`, `Under ${near}`, `Under ${FEWEST_SHADED} calls`];
}

/** Each cause's place among the series colours, which the screen and the report share. */
export const CAUSE_SERIES: Record<Cause, number> = { handling: 5, turnout: 1, busy: 3, far: 0, slow: 2, unknown: 6 };
