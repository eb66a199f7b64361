import type { View } from '../../shell/workspace';
import BestSites from './sites/BestSites.svelte';
import SqlPanel from './sql/SqlPanel.svelte';
import WhatIf from './WhatIf.svelte';

export const WHAT_IF_VIEWS: View[] = [
  { id: 'what-if', label: 'What if', component: WhatIf },
  { id: 'sites', label: 'Sites', component: BestSites },
  { id: 'sql', label: 'SQL', component: SqlPanel, wide: true },
];
