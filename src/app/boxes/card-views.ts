import type { View } from '../state/workspace';
import RunCard from './cards/RunCard.svelte';
import BoxSetup from './setup/BoxSetup.svelte';

export const CARD_VIEWS: View[] = [
  { id: 'card', label: 'Run card', component: RunCard },
  { id: 'setup', label: 'Box setup', component: BoxSetup, wide: true, manyColumns: true },
];
