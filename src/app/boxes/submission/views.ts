import type { View } from '../../shell/workspace';
import Submission from './Submission.svelte';

export const SUBMISSION_VIEWS: View[] = [{ id: 'submit', label: 'Submit', component: Submission }];
