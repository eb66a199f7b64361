import type { View } from '../../state/workspace';
import Proposals from './Proposals.svelte';

export const PROPOSAL_VIEWS: View[] = [{ id: 'proposals', label: 'Proposals', component: Proposals }];
