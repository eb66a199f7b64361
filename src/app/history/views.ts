import type { View } from '../state/workspace';
import Aid from './aid/Aid.svelte';
import Demand from './demand/Demand.svelte';
import Improve from './improve/Improve.svelte';
import Late from './late/Late.svelte';
import TravelModel from './model/TravelModel.svelte';
import Replay from './replay/Replay.svelte';
import Setup from './setup/Setup.svelte';
import Times from './times/Times.svelte';
import Workload from './workload/Workload.svelte';

export const HISTORY_VIEWS: View[] = [
  { id: 'times', label: 'Times', component: Times },
  { id: 'demand', label: 'Demand', component: Demand },
  { id: 'workload', label: 'Units', component: Workload },
  { id: 'late', label: 'Late', component: Late },
  { id: 'aid', label: 'Aid', component: Aid },
  { id: 'replay', label: 'Replay', component: Replay },
  { id: 'improve', label: 'Improve', component: Improve },
  { id: 'model', label: 'Travel model', component: TravelModel },
  { id: 'records', label: 'Records', component: Setup },
];
