import { Option } from 'commander';
import { MEASURE_CHOICES } from '../county/measure-words';
import type { Engine } from '../engine/engine';
import { CARD_ORDERS } from '../plan/travel/model';
import type { Settings } from '../plan/types';
import { openEngine } from './open-plan';

export type MeasureOptions = Partial<Pick<Settings, 'measureTo' | 'cardOrder'>>;

export const measureOption = (): Option =>
  new Option(
    '--measure-to <what>',
    "measure boxes to their centre, to their addresses' average position, or by mean miles to all their demand (default: the plan's setting)",
  ).choices(Object.keys(MEASURE_CHOICES));

export const cardOrderOption = (): Option =>
  new Option(
    '--card-order <order>',
    "put unlisted units in order of road miles, or of expected arrival with turnout (default: the plan's setting)",
  ).choices(CARD_ORDERS);

/** Opens a plan as `--measure-to` and `--card-order` have it. The file is not changed. */
export async function openMeasured(path: string, { measureTo, cardOrder }: MeasureOptions): Promise<Engine> {
  const engine = await openEngine(path);
  if (measureTo) await engine.perform('settings.setMeasuring', { measureTo });
  if (cardOrder) await engine.perform('travel.orderCardsBy', cardOrder);
  return engine;
}
