import type { View } from '../../shell/workspace';

export const REDRAW_VIEWS: View[] = [];
