import type { View } from '../../state/workspace';
import Redraw from './Redraw.svelte';

export const REDRAW_VIEWS: View[] = [{ id: 'redraw', label: 'Redraw', component: Redraw }];
