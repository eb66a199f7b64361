import type { View } from '../state/workspace';
import DispatchPreview from './DispatchPreview.svelte';
import CountyPolicy from './policy/CountyPolicy.svelte';

export const DISPATCH_VIEWS: View[] = [
  { id: 'preview', label: 'Dispatch preview', component: DispatchPreview, takesAddress: true },
  { id: 'policy', label: 'County policy', component: CountyPolicy, wide: true },
];
