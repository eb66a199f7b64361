import type { View } from '../../shell/workspace';

export const WHAT_IF_VIEWS: View[] = [];
