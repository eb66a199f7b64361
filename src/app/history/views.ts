import type { View } from '../state/workspace';
import Times from './times/Times.svelte';

export const HISTORY_VIEWS: View[] = [{ id: 'times', label: 'Times', component: Times }];
