import type { View } from '../shell/workspace';
import Gap from './Gap.svelte';

export const TRANSFER_VIEWS: View[] = [{ id: 'board', label: 'Board', component: Gap }];
