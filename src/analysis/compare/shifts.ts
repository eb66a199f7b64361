import { reportMiles } from '../../county/miles/drives';
import { groupBy } from '../../plan/group';
import type { DueChange } from './first-due';
import { amountOf, type Homes } from './homes';
import type { Effect, FirstDueChange, Shift, Tally } from './types';

function averageOf(homes: Homes, changes: DueChange[], milesOf: (change: DueChange) => number): number | null {
  let [sum, amount] = [0, 0];
  for (const change of changes) {
    const weight = homes.all[change.home].weight ?? 1;
    sum += weight * milesOf(change);
    amount += weight;
  }
  return reportMiles(sum / amount);
}

function tally(homes: Homes, changes: DueChange[]): Tally {
  const difference = (change: DueChange): number => Math.abs(change.milesAfter - change.milesBefore);
  const members = changes.map(({ home }) => home);
  return {
    amount: amountOf(homes, members),
    averageMiles: averageOf(homes, changes, difference) ?? 0,
    mostMiles: reportMiles(changes.reduce((most, change) => Math.max(most, difference(change)), 0)) ?? 0,
  };
}

/** Sums up the changes. `members` are the homes of each shift. */
export function summariseDue(
  homes: Homes,
  fn: string,
  changes: DueChange[],
): { firstDue: FirstDueChange; members: number[][] } {
  const groups = [...groupBy(changes, (one) => `${one.effect}\n${one.fromUnit}\n${one.toUnit}`).values()].map((own) => {
    const { effect, fromUnit, toUnit } = own[0];
    const { amount, averageMiles, mostMiles } = tally(homes, own);
    const milesBefore = averageOf(homes, own, (one) => one.milesBefore);
    const milesAfter = averageOf(homes, own, (one) => one.milesAfter);
    const shift: Shift = { effect, fromUnit, toUnit, amount, milesBefore, milesAfter, mostMiles };
    return { shift, own, urgency: ['reached', 'cut-off'].indexOf(effect), stake: amount * averageMiles };
  });
  groups.sort((a, b) => b.urgency - a.urgency || b.stake - a.stake || b.shift.amount - a.shift.amount);
  const byEffect = groupBy(changes, (one) => one.effect);
  const of = (effect: Effect): Tally => tally(homes, byEffect.get(effect) ?? []);
  return {
    firstDue: {
      function: fn,
      closer: of('closer'),
      farther: of('farther'),
      cutOff: of('cut-off').amount,
      reached: of('reached').amount,
      shifts: groups.map(({ shift }) => shift),
    },
    members: groups.map(({ own }) => own.map(({ home }) => home)),
  };
}
