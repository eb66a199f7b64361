import type { View } from '../../shell/workspace';
import Reach from './Reach.svelte';

export const REVIEW_VIEWS: View[] = [{ id: 'review', label: 'Review', component: Reach }];
