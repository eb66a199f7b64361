import type { View } from '../../shell/workspace';
import Proposals from './Proposals.svelte';

export const PROPOSAL_VIEWS: View[] = [{ id: 'proposals', label: 'Proposals', component: Proposals }];
