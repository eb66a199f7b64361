import type { NamedPoint } from '../../../county/miles/points';
import type { LonLat } from '../../../geo/types';
import { session } from '../../state/session.svelte';

/** The places being measured to. They outlast the view, but not the plan. */
class Points {
  #kept = $state.raw<{ opening: number; points: NamedPoint[] }>({ opening: 0, points: [] });

  get all(): NamedPoint[] {
    return this.#kept.opening === session.opening ? this.#kept.points : [];
  }

  set all(points: NamedPoint[]) {
    this.#kept = { opening: session.opening, points };
  }

  drop([lon, lat]: LonLat, name = ''): void {
    const highest = this.all.reduce((most, { point }) => Math.max(most, Number(point) || 0), 0);
    this.all = [...this.all, { point: name || String(highest + 1), lon, lat }];
  }
}

export const points = new Points();
