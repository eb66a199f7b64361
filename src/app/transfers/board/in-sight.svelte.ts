import { untrack } from 'svelte';
import type { PresentGap } from '../../../analysis/transfers/present';
import { view } from '../../map/view.svelte';
import type { Answer } from '../../state/answer.svelte';
import { session } from '../../state/session.svelte';
import type { Choosing } from '../moves/choosing.svelte';
import { isSmallCall } from '../state/status';
import { store } from '../state/store.svelte';

/** Far enough out to show the stations round about. */
const CLOSEST_ZOOM = 12.5;

/** The map closes in on each new fire or alarm and the stations that it empties, and otherwise moves only to bring a move into sight. */
export function keepInSight(gap: Answer<PresentGap>, { effect }: Choosing): void {
  let framed = '';
  $effect(() => {
    if (!effect.value || effect.loading || gap.loading) return;
    const routes = effect.value.moves.flatMap((move) => move.route ?? []);
    untrack(() => {
      const incidents = store.board.incidents.filter((one) => !isSmallCall(store.board, one));
      const emptied = gap.value?.functions.flatMap((one) => one.emptyStations) ?? [];
      const places = [...incidents, ...session.plan.stations.filter(({ id }) => emptied.includes(id))];
      const points = [...routes, ...places.flatMap(({ position }) => (position ? [position] : []))];
      const alarms = incidents.map(({ id, alarm }) => `${id} ${alarm}`).join();
      if (alarms !== framed) view.fit(points, CLOSEST_ZOOM);
      else if (routes.length > 0) view.reveal(points);
      framed = alarms;
    });
  });
}
