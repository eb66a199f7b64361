import type { Look } from '../../../map/shape-layers';
import { colour } from '../../../state/theme.svelte';

/** Roads are shaded more heavily the more they lose. */
export const GRADES = [
  { upTo: 0.5, token: 'series-5', width: 5, label: 'The worst: half of the loss' },
  { upTo: 0.9, token: 'series-3', width: 3.5, label: 'The next 40%' },
  { upTo: 1, token: 'series-1', width: 2, label: 'The rest' },
];

/** The one colour of these roads while drawing, which the consequences do not use. */
export const SHADE = 'series-3';

export const gradeLooks = (only?: string): { upTo: number; look: Look }[] =>
  GRADES.map(({ upTo, token, width }) => ({ upTo, look: { colour: colour(only ?? token), width, scaled: true } }));
