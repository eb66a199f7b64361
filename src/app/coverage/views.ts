import type { View } from '../shell/workspace';
import Reach from './Reach.svelte';

export const COVERAGE_VIEWS: View[] = [{ id: 'review', label: 'Review', component: Reach }];
