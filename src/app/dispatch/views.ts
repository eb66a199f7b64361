import type { View } from '../shell/workspace';
import DispatchPreview from './DispatchPreview.svelte';

export const DISPATCH_VIEWS: View[] = [
  { id: 'preview', label: 'Dispatch preview', component: DispatchPreview, takesAddress: true },
];
