import type { View } from '../../shell/workspace';
import RunCard from './RunCard.svelte';

export const CARD_VIEWS: View[] = [{ id: 'card', label: 'Run card', component: RunCard }];
