import type { View } from '../state/workspace';
import TravelModel from './model/TravelModel.svelte';
import Setup from './setup/Setup.svelte';
import Times from './times/Times.svelte';

export const HISTORY_VIEWS: View[] = [
  { id: 'times', label: 'Times', component: Times },
  { id: 'model', label: 'Travel model', component: TravelModel },
  { id: 'records', label: 'Records', component: Setup },
];
