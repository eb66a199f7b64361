import type { View } from '../state/workspace';
import MutualAid from './review/aid/MutualAid.svelte';
import Report from './review/Report.svelte';
import Review from './review/Review.svelte';
import Water from './review/water/Water.svelte';
import BestSites from './what-if/sites/BestSites.svelte';
import SqlPanel from './what-if/sql/SqlPanel.svelte';
import WhatIf from './what-if/WhatIf.svelte';

export const COVERAGE_VIEWS: View[] = [
  { id: 'review', label: 'Review', component: Review },
  { id: 'water', label: 'Water', component: Water },
  { id: 'aid', label: 'Mutual aid', component: MutualAid },
  { id: 'what-if', label: 'What if', component: WhatIf },
  { id: 'sites', label: 'Sites', component: BestSites },
  { id: 'report', label: 'Report', component: Report },
  { id: 'sql', label: 'SQL', component: SqlPanel, wide: true },
];
