import type { View } from '../../shell/workspace';

export const SUBMISSION_VIEWS: View[] = [];
