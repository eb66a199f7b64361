import type { View } from '../state/workspace';
import SuggestZones from './SuggestZones.svelte';
import Zones from './Zones.svelte';

export const TALKGROUP_VIEWS: View[] = [
  { id: 'zones', label: 'Zones', component: Zones },
  { id: 'suggest', label: 'Suggested zones', component: SuggestZones },
];
