import { FEET_PER_MILE } from '../../geo/measure';
import { choiceLabel } from '../../plan/choice-labels';
import type { Plan } from '../../plan/types';
import { formatCount } from '../../plan/words';
import type { Attachment } from '../../routing/types';

/** A hop longer than a long driveway is worth a sentence, and not only a figure. */
const LONG_HOP_MILES = 500 / FEET_PER_MILE;

export const hopFeet = (attachment: Attachment): number => Math.round(attachment.hopMiles * FEET_PER_MILE);

export function distanceWords(miles: number): string {
  return miles < 0.25 ? `${formatCount(miles * FEET_PER_MILE)} ft` : `${miles.toFixed(1)} miles`;
}

/** Of a place whose own road, by its index, is not open. */
export function undrivenNotes(plan: Plan, own: number | null, attachment: Attachment): string[] {
  if (own === null || plan.roads[own].status === 'open') return [];
  const [road, joined] = [own, attachment.road].map((index) => plan.roads[index].name || 'an unnamed road');
  const why = choiceLabel('status', plan.roads[own].status).toLowerCase();
  if (road === joined)
    return [
      `This place is on a part of ${road} that is not driven (${why}), so it is measured at the nearest open part.`,
    ];
  return [`This place is on ${road}, which is not driven (${why}), so it is measured at ${joined}.`];
}

/** What is unusual in how something joins the roads. The subject starts a sentence: "Station 30". */
export function hopNotes(plan: Plan, subject: string, attachment: Attachment | null): string[] {
  if (!attachment) return [`${subject} has no place on the roads, so there is no route.`];
  const nameOf = (road: number): string => plan.roads[road].name || 'an unnamed road';
  const road = nameOf(attachment.road);
  const hop = distanceWords(attachment.hopMiles);
  if (attachment.passedOverRoad !== null) {
    const passed = nameOf(attachment.passedOverRoad);
    return [`${subject} is nearest to ${passed}, which is cut off, so it is measured at ${road}, ${hop} away.`];
  }
  return [
    attachment.island && `${subject} is on ${road}, which cannot be reached both ways from the other roads.`,
    attachment.hopMiles > LONG_HOP_MILES && `${subject} is ${hop} from ${road}. That hop is not counted.`,
  ].filter((note) => note !== false);
}
