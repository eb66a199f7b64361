import { Option } from 'commander';
import { MEASURE_CHOICES } from '../county/measure-words';
import type { Engine } from '../engine/engine';
import type { Settings } from '../plan/types';
import { openEngine } from './open-plan';

export type MeasureOptions = Partial<Pick<Settings, 'measureTo'>>;

export const measureOption = (): Option =>
  new Option(
    '--measure-to <what>',
    "measure boxes to their centre, to their addresses' average position, or by mean miles to all their demand (default: the plan's setting)",
  ).choices(Object.keys(MEASURE_CHOICES));

/** Opens a plan as `--measure-to` has it. The file is not changed. */
export async function openMeasured(path: string, { measureTo }: MeasureOptions): Promise<Engine> {
  const engine = await openEngine(path);
  if (measureTo) await engine.perform('settings.setMeasuring', { measureTo });
  return engine;
}
