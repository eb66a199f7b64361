import type { View } from '../state/workspace';
import { CARD_VIEWS } from './card-views';
import MilesToPoints from './miles/MilesToPoints.svelte';
import { PROPOSAL_VIEWS } from './proposals/views';
import { REDRAW_VIEWS } from './redraw/views';
import { SUBMISSION_VIEWS } from './submission/views';

export const BOX_VIEWS: View[] = [
  ...CARD_VIEWS,
  { id: 'miles', label: 'Miles', component: MilesToPoints },
  ...REDRAW_VIEWS,
  ...PROPOSAL_VIEWS,
  ...SUBMISSION_VIEWS,
];
