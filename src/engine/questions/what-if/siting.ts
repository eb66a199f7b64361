import { sitingOutcome as outcomeOf, sitingRoads as roadsOf } from '../../../analysis/siting/outcome';
import { sitingProblem as problemOf } from '../../../analysis/siting/problem';
import { onPlan } from '../../workbench';

export const sitingProblem = onPlan(problemOf);

export const sitingOutcome = onPlan(outcomeOf);

export const sitingRoads = onPlan(roadsOf);
