import { feetText, gpmText, hydrantName, timingText } from '../../../county/water/words';
import { counted, listed } from '../../../plan/words';
import type { HauledWater, NearHydrant, WaterSupply } from './types';

export const nearHydrantText = (one: NearHydrant): string =>
  `${hydrantName(one)}: ${feetText(one.feet)} of hose${one.flow === null ? '' : `, ${gpmText(one.flow)}`}.`;

function fillText({ fillSite }: HauledWater): string {
  if (!fillSite) return 'No route: a tanker cannot get to any working hydrant or suction point and back.';
  const { street, milesThere, flow } = fillSite;
  return `Fill site: ${hydrantName(fillSite)} (${street}), ${milesThere.toFixed(1)} miles away${flow === null ? '' : `, ${gpmText(flow)}`}.`;
}

function flowText({ tankers, flow, timedFlow, target, met }: HauledWater): string {
  if (tankers.length === 0) return 'No tanker is due.';
  const kept = `${counted(tankers.length, 'tanker')} can keep up ${gpmText(flow)}`;
  if (met) return `${kept}, and meet${tankers.length === 1 ? 's' : ''} ${gpmText(target.gpm)} ${timingText(target)}.`;
  return timedFlow < flow
    ? `${kept}, but only ${gpmText(timedFlow)} ${timingText(target)}.`
    : `${kept}, short of ${gpmText(target.gpm)}.`;
}

function moreText({ tankers, target, met, moreForFlow, moreForTimedFlow, fillSite }: HauledWater): string {
  if (met) return '';
  const gpm = gpmText(target.gpm);
  const more = (units: string[]): string =>
    `${counted(units.length, tankers.length > 0 ? 'more tanker' : 'tanker')} (${listed(units, 4)})`;
  if (moreForTimedFlow) return `${more(moreForTimedFlow)} would reach ${gpm} in time, if sent at once.`;
  if ((fillSite?.flow ?? Infinity) < target.gpm) return `No number of tankers reaches ${gpm} from this fill site.`;
  if (!moreForFlow) return `The free tankers on the card are too few to reach ${gpm}.`;
  const late = 'the water would run out before the next free tankers on the card arrive';
  return moreForFlow.length > 0
    ? `${more(moreForFlow)} would reach ${gpm}, but ${late}.`
    : `More would not help: ${late}.`;
}

/** The answer first, then the rest. */
export function waterSentences({ hauled, hydrants, limitFeet }: WaterSupply): string[] {
  if (!hauled) return hydrants.map(nearHydrantText);
  const lead = `No working hydrant is within ${feetText(limitFeet)} of hose, so water is hauled.`;
  return [lead, fillText(hauled), ...(hauled.fillSite ? [flowText(hauled), moreText(hauled)] : [])].filter(Boolean);
}

/** For a structure fire. A card serves its whole box, which may be hydranted where this address is not. */
export const dryWarnings = (water: WaterSupply | null): string[] =>
  water?.hauled?.fillSite && water.hauled.tankers.length === 0
    ? [`This structure fire has no hydrant within ${feetText(water.limitFeet)}, and no tanker is due.`]
    : [];
