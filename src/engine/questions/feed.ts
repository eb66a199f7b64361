import { busiestDay } from '../../intake/feed/practice/day';
import { feedStatusOf } from '../../intake/feed/status';
import { onPlan } from '../workbench';

export const status = onPlan(feedStatusOf);

export const practiceDay = onPlan(busiestDay);
