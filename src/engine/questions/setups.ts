import { setupSheet } from '../../analysis/cards/setup/sheet';
import { specialSheet } from '../../analysis/cards/setup/special-boxes';
import { forceSheet } from '../../analysis/cards/setup/task-forces';
import { onPlan } from '../workbench';

// `box` is a box's id, or `*` for the whole county.

export const responses = onPlan(setupSheet);

export const taskForces = onPlan(forceSheet);

export const specialBoxes = onPlan(specialSheet);
