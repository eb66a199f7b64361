import type { View } from '../shell/workspace';
import Zones from './Zones.svelte';

export const TALKGROUP_VIEWS: View[] = [{ id: 'zones', label: 'Zones', component: Zones }];
