import type { View } from '../shell/workspace';
import { REVIEW_VIEWS } from './review/views';
import { WHAT_IF_VIEWS } from './what-if/views';

export const COVERAGE_VIEWS: View[] = [...REVIEW_VIEWS, ...WHAT_IF_VIEWS];
