import { asDriven, calibrate } from '../../analysis/calibration/calibrate';
import type { FitQuestion } from '../../analysis/calibration/types';
import { problemWords } from '../../analysis/calibration/words';
import type { Change } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import {
  LEAST_SPEED,
  MOST_SPEED,
  USUAL_SPEEDS,
  type DrivenClass,
  type TravelKind,
  type TravelModel,
  type TravelSettings,
} from '../../plan/travel/model';
import { readTravelSettings } from '../../plan/travel/read';
import { modelName } from '../../plan/travel/words';
import type { Plan, Settings } from '../../plan/types';
import type { Workbench } from '../workbench';

/** Checked as it will be when the plan is next opened. */
function changeModel(
  { settings }: Plan,
  label: string,
  values: Partial<TravelModel>,
  others?: Partial<Settings>,
): Change {
  const { travel } = readTravelSettings({ ...settings, travel: { ...settings.travel, ...values } });
  return { label, edits: [{ kind: 'settings', values: { travel, ...others } }] };
}

export function chooseModel({ plan }: Workbench, kind: TravelKind): Change {
  if (kind === 'fitted' && !plan.settings.travel.fit) throw new InputError('Fit the travel times to your runs first.');
  return changeModel(plan, 'choose the travel model', { kind });
}

/** Null goes back to the usual speed. */
export function setSpeed({ plan }: Workbench, roadClass: DrivenClass, speed: number | null): Change {
  if (speed !== null && !(speed >= LEAST_SPEED && speed <= MOST_SPEED))
    throw new InputError(`A speed must be from ${LEAST_SPEED} to ${MOST_SPEED} miles an hour.`);
  const speeds = { ...plan.settings.travel.speeds, [roadClass]: speed ?? USUAL_SPEEDS[roadClass] };
  return changeModel(plan, 'change a road speed', { speeds });
}

/** Fits the model and puts it in use. Priorities that are given become the plan's emergencies. */
export function fit({ plan, adopted }: Workbench, question: FitQuestion): Change {
  const found = calibrate(asDriven(plan, adopted), question);
  if (!found.fit) throw new InputError(problemWords(found, modelName(plan.settings)));
  const marked = question.priorities?.length ? { emergencyPriorities: question.priorities } : {};
  return changeModel(plan, 'fit the travel times', { kind: 'fitted', fit: found.fit }, marked);
}

export function orderCardsBy(_: Workbench, cardOrder: TravelSettings['cardOrder']): Change {
  return { label: 'change what cards are ordered by', edits: [{ kind: 'settings', values: { cardOrder } }] };
}
