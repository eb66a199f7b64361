import type { View } from '../state/workspace';
import BeforeTheFire from './before/BeforeTheFire.svelte';
import Board from './board/Board.svelte';
import FeedSetup from './feed-setup/FeedSetup.svelte';
import Lists from './lists/Lists.svelte';
import Units from './units/Units.svelte';

export const TRANSFER_VIEWS: View[] = [
  { id: 'board', label: 'Board', component: Board, takesAddress: true },
  { id: 'units', label: 'Units', component: Units },
  { id: 'before', label: 'Before the fire', component: BeforeTheFire },
  { id: 'lists', label: 'Lists', component: Lists },
  { id: 'feed', label: 'CAD feed', component: FeedSetup },
];
