import { sitingOutcome as outcomeOf, sitingRoads as roadsOf } from '../../../analysis/siting/outcome';
import { sitingProblem as problemOf } from '../../../analysis/siting/problem';
import type { Found } from '../../../analysis/siting/search';
import type { Site, Siting, SitingProblem, SitingQuestion } from '../../../analysis/siting/types';
import { sitingChange, type ChosenSites } from '../../../analysis/what-if/from-siting';
import type { LonLat } from '../../../geo/types';
import type { Change } from '../../../plan/edits';
import type { Workbench } from '../../workbench';

export function sitingProblem({ plan }: Workbench, question: SitingQuestion, near?: LonLat[]): SitingProblem {
  return problemOf(plan, question, near);
}

export function sitingOutcome({ plan }: Workbench, question: SitingQuestion, found: Found): Siting {
  return outcomeOf(plan, question, found);
}

export function sitingRoads({ plan }: Workbench, question: SitingQuestion, sites: Site[]): ReturnType<typeof roadsOf> {
  return roadsOf(plan, question, sites);
}

export function sitingWhatIf({ plan }: Workbench, chosen: ChosenSites): Change {
  return sitingChange(plan, chosen);
}
