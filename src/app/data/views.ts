import type { View } from '../state/workspace';
import AddressList from './addresses/AddressList.svelte';
import Checks from './checks/Checks.svelte';
import Guide from './guide/Guide.svelte';
import Load from './load/Load.svelte';
import PlanSettings from './plan/PlanSettings.svelte';
import Stations from './stations/Stations.svelte';
import Tables from './tables/Tables.svelte';

export const DATA_VIEWS: View[] = [
  { id: 'tables', label: 'Tables', component: Tables, wide: true },
  { id: 'load', label: 'Load', component: Load, wide: true },
  { id: 'checks', label: 'Checks', component: Checks, wide: true },
  { id: 'stations', label: 'Stations', component: Stations, wide: true },
  { id: 'guide', label: 'Guide', component: Guide, wide: true },
  { id: 'addresses', label: 'Match a list', component: AddressList, wide: true },
  { id: 'plan', label: 'Plan', component: PlanSettings, wide: true },
];
