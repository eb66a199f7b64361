import type { View } from '../shell/workspace';
import { CARD_VIEWS } from './cards/views';
import MilesToPoints from './miles/MilesToPoints.svelte';

export const BOX_VIEWS: View[] = [...CARD_VIEWS, { id: 'miles', label: 'Miles', component: MilesToPoints }];
