import { boxDemandOf } from '../../county/box-demand';
import { boxesOf, type PlacedBox } from '../../county/boxes';
import type { DemandBasis } from '../../county/measure-words';
import { nearestShares } from '../../county/nearest-shares';
import { closedEdges } from '../../county/network';
import { rosterOf } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { groupBy } from '../../plan/group';
import type { Plan } from '../../plan/types';
import type { CardLine } from './run-cards';

/** The station of the first unit on one function's list. */
export interface FirstDue {
  box: PlacedBox;
  function: string;
  station: string;
}

export interface FirstDueShare {
  basis: DemandBasis;
  /** Of the box's demand, from 0 to 1: where it has a route, and no unit of the function is nearer. */
  share: number;
  /** The station that is nearest to more of the box than the first due is, if there is one. */
  rival: { station: string; share: number } | null;
}

/** Null for a special box, which is one site, and for a box with no demand. */
export function firstDueShares(plan: Plan, wanted: readonly FirstDue[]): (FirstDueShare | null)[] {
  const [{ all, byId, origins }, { units }] = [stationsOf(plan), rosterOf(plan)];
  const asked = wanted.flatMap((due, index) => {
    const demand = due.box.kind === 'area' && due.box.area ? boxDemandOf(plan)(due.box.area) : null;
    return demand?.spots.length ? { ...due, demand, index } : [];
  });
  const found = wanted.map((): FirstDueShare | null => null);
  for (const [fn, ofFunction] of groupBy(asked, (due) => due.function)) {
    const housing = new Set(units.flatMap((unit) => (unit.function.includes(fn) ? unit.station : [])));
    // A chief may list a unit of another function, whose station is then in the running in that box alone.
    for (const [extra, dues] of groupBy(ofFunction, ({ station }) => (housing.has(station) ? null : station))) {
      const own = origins.map((origin, key) => (housing.has(all[key].id) || all[key].id === extra ? origin : null));
      const demands = dues.map(({ demand }) => demand);
      nearestShares(plan, own, demands, closedEdges(plan, fn)).forEach(({ shares }, i) => {
        const share = shares.get(byId.get(dues[i].station)?.key ?? -1) ?? 0;
        const [key, most] = [...shares].reduce((a, b) => (b[1] > a[1] ? b : a), [-1, share]);
        const rival = key < 0 ? null : { station: all[key].id, share: most };
        found[dues[i].index] = { basis: demands[i].basis, share, rival };
      });
    }
  }
  return found;
}

/** Only a first-due unit's line has `nearest`. */
export type SharedLine = CardLine & { nearest?: FirstDueShare | null };

export function withShares(plan: Plan, lines: readonly CardLine[]): SharedLine[] {
  const { byId } = boxesOf(plan);
  const firsts = lines.filter(({ rank }) => rank === 1);
  const dues = firsts.map((line) => ({ ...line, box: byId.get(line.box) as PlacedBox }));
  const shares = new Map(firstDueShares(plan, dues).map((share, i) => [firsts[i], share]));
  return lines.map((line) => (line.rank === 1 ? { ...line, nearest: shares.get(line) } : line));
}
