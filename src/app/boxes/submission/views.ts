import type { View } from '../../state/workspace';
import Submission from './Submission.svelte';

export const SUBMISSION_VIEWS: View[] = [{ id: 'submit', label: 'Submit', component: Submission }];
