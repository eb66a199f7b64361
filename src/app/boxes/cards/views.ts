import type { View } from '../../shell/workspace';
import BoxSetup from '../setup/BoxSetup.svelte';
import RunCard from './RunCard.svelte';

export const CARD_VIEWS: View[] = [
  { id: 'card', label: 'Run card', component: RunCard },
  { id: 'setup', label: 'Box setup', component: BoxSetup, wide: true, manyColumns: true },
];
