import type { Conditions, CoverageQuestion, OwnGoal } from '../../../analysis/coverage/types';
import { AREA_KINDS, type AreaChoice } from '../../../county/demand/types';
import { FIGURES, type FigureName } from '../../../plan/standards/figures';
import { STANDARD_IDS } from '../../../plan/standards/standards';
import { route } from '../../state/route.svelte';
import { session } from '../../state/session.svelte';
import { weighingOf } from '../../state/weighing';

// The review's options live in the URL, where every tab shares them.

export const OWN = 'own';
export const FULL_ALARM = '*';

/** Changes an option. What was selected under the old one means nothing under the new. */
export function choose(params: Record<string, string>): void {
  route.set({ ...params, pocket: '', weak: '' });
}

export const figureOf = (name: FigureName): number => session.plan.settings.standards?.[name] ?? FIGURES[name].usual;

export const areaParam = ({ kind, id }: AreaChoice): string => `${kind}:${id}`;

export function chosenArea(): AreaChoice | undefined {
  const { area = '' } = route.params;
  const kind = AREA_KINDS.find((one) => area.startsWith(`${one}:`));
  return kind && { kind, id: area.slice(kind.length + 1) };
}

export function chosenConditions(): Conditions {
  const { period, type, weigh, without } = route.params;
  return {
    period: period === 'night' ? 'night' : 'day',
    type: session.plan.incidentTypes.find((one) => one === type),
    weigh: weighingOf(weigh),
    closeStations: session.plan.stations.filter(({ id }) => id === without).map(({ id }) => id),
    area: chosenArea(),
  };
}

function ownGoal(): OwnGoal {
  const { to = session.plan.functions[0] ?? 'Engine', nth, scale, limit, turnout } = route.params;
  const inMinutes = scale === 'minutes';
  return {
    function: to === FULL_ALARM ? undefined : to,
    nth: Number(nth) || 1,
    scale: inMinutes ? 'minutes' : 'miles',
    limit: limit ? Number(limit) : inMinutes ? 8 : 3,
    turnout: inMinutes && turnout === 'yes',
  };
}

export function chosenQuestion(): CoverageQuestion {
  const { standard, cards } = route.params;
  const goal = standard === OWN ? ownGoal() : (STANDARD_IDS.find((id) => id === standard) ?? STANDARD_IDS[0]);
  return { ...chosenConditions(), goal, cards: cards === 'yes' };
}
