import { areaBounds, AreaIndex } from '../../geo/area';
import { isSliver } from '../../geo/fabric/size';
import type { Overlay } from '../../geo/overlay';
import type { Area } from '../../geo/types';
import type { BoxChange } from '../compare/types';

/** Land that goes from one box to another. A blank is no box. */
export interface Handover {
  from: string;
  to: string;
  area: Area;
}

/** Land with no house on it changes hands too, so this goes by the polygons and not by the addresses that move. */
export function handoversOf(overlay: Overlay, changes: readonly BoxChange[]): Handover[] {
  const solid = (area: Area): Area => area.filter((rings) => !isSliver(rings));
  const beyond = (side: 'before' | 'after', other: 'before' | 'after'): { box: string; area: Area }[] =>
    changes.flatMap((change) => {
      const [own, less] = [change[side]?.area, change[other]?.area];
      const area = own && change.kind !== 'changed' ? solid(less ? overlay.difference(own, less) : own) : [];
      return area.length > 0 ? { box: change.box, area } : [];
    });
  const [lost, gained] = [beyond('before', 'after'), beyond('after', 'before')];
  const index = new AreaIndex(gained.map(({ area }) => area));
  const between = lost
    .flatMap(({ box, area }) =>
      index
        .touching(areaBounds(area))
        .map((i) => ({ from: box, to: gained[i].box, area: solid(overlay.intersection(area, gained[i].area)) })),
    )
    .filter(({ area }) => area.length > 0);
  const rest = (side: 'from' | 'to', { box, area }: (typeof lost)[0]): Handover | [] => {
    const taken = between.filter((one) => one[side] === box).map((one) => one.area);
    const left = taken.length > 0 ? solid(overlay.difference(area, overlay.union(taken))) : area;
    return left.length > 0 ? { from: '', to: '', [side]: box, area: left } : [];
  };
  return [...between, ...lost.flatMap((one) => rest('from', one)), ...gained.flatMap((one) => rest('to', one))];
}
