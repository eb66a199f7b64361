import type { View } from '../../shell/workspace';
import MutualAid from './aid/MutualAid.svelte';
import Report from './Report.svelte';
import Review from './Review.svelte';

export const REVIEW_VIEWS: View[] = [
  { id: 'review', label: 'Review', component: Review },
  { id: 'aid', label: 'Mutual aid', component: MutualAid },
  { id: 'report', label: 'Report', component: Report },
];
