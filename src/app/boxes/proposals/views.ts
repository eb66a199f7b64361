import type { View } from '../../shell/workspace';

export const PROPOSAL_VIEWS: View[] = [];
