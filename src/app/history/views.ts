import type { View } from '../state/workspace';
import Setup from './setup/Setup.svelte';
import Times from './times/Times.svelte';

export const HISTORY_VIEWS: View[] = [
  { id: 'times', label: 'Times', component: Times },
  { id: 'records', label: 'Records', component: Setup },
];
