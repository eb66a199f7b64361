import { figureOf, type FigureName } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import { counted, formatCount, listed } from '../../plan/words';
import { hoseLaysOf } from './hose';
import type { Carrier } from './shuttle';
import { MOST_HOP_FEET } from './sources';

/** The hydrants that are loaded and do not count. */
export function hydrantNotes(plan: Plan): string[] {
  const sources = hoseLaysOf(plan)?.sources;
  if (!sources) return [];
  const idle = plan.hydrants.length - sources.hydrants.length - sources.offRoad;
  const left = [
    idle > 0 ? `${counted(idle, 'hydrant')} not in service` : '',
    sources.offRoad > 0
      ? `${counted(sources.offRoad, 'hydrant')} over ${formatCount(MOST_HOP_FEET)} ft from any road`
      : '',
  ].filter(Boolean);
  return left.length > 0 ? [`Not counted: ${listed(left)}.`] : [];
}

type Sent = readonly Omit<Carrier, 'miles'>[];

/** The tanks and rates that stand in for those that the roster does not give. */
export function assumedFigures(plan: Plan, carriers: Sent, tanker: string): string[] {
  const tankers = carriers.filter(({ role }) => role === 'tanker');
  if (tankers.length === 0) return [];
  const engines = carriers.filter(({ role }) => role === 'engine');
  const lacking = (
    some: Sent,
    column: 'tank' | 'fill_rate' | 'dump_rate',
    figure: FigureName,
    what: string,
  ): string[] => {
    const names = [...new Set(some.filter(({ unit }) => !(Number(unit[column]) > 0)).map(({ unit }) => unit.unit))];
    const whom = names.length > 3 ? counted(names.length, some[0].role) : listed(names);
    return names.length > 0 ? [`${what.replace('#', formatCount(figureOf(plan.settings, figure)))} for ${whom}`] : [];
  };
  const isTanker = ({ unit }: Sent[number]): boolean => unit.function.includes(tanker);
  return [
    ...lacking([...tankers, ...engines.filter(isTanker)], 'tank', 'assumed.tank', 'a tank of # gallons'),
    ...lacking(
      engines.filter((one) => !isTanker(one)),
      'tank',
      'assumed.engine-tank',
      'a tank of # gallons',
    ),
    ...lacking(tankers, 'fill_rate', 'assumed.fill-rate', 'filling at # gpm'),
    ...lacking(tankers, 'dump_rate', 'assumed.dump-rate', 'dumping at # gpm'),
  ];
}

/** What a shuttle of these units takes for granted. */
export function shuttleNotes(plan: Plan, carriers: Sent, tanker: string): string[] {
  if (!carriers.some(({ role }) => role === 'tanker')) return [];
  const assumed = assumedFigures(plan, carriers, tanker);
  return [
    ...(assumed.length > 0 ? [`Assumed, since the roster does not say: ${assumed.join('; ')}.`] : []),
    'The shuttle assumes that all units turn out together and full, that the fill site is ready, and that no tanker waits to fill or dump.',
  ];
}
