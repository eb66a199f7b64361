import type { View } from '../../shell/workspace';
import Redraw from './Redraw.svelte';

export const REDRAW_VIEWS: View[] = [{ id: 'redraw', label: 'Redraw', component: Redraw }];
