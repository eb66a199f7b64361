import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import type { Engine } from '../engine/engine';
import type { Plan } from '../plan/types';
import { readInputFiles } from './adapters/files';
import { loadGdal } from './adapters/gdal';
import { NODE } from './adapters/platform';
import { withOutputOptions } from './output';

/** A command that asks a question of a plan. */
export function planCommand(program: Command, name: string, description: string): Command {
  return withOutputOptions(
    program.command(name).description(description).argument('<plan>', 'a .boxcard file, or a folder of tables'),
  );
}

// The engine is imported on first use, so that help and usage errors come at once.

export async function readPlan(path: string): Promise<Plan> {
  const files = readInputFiles(path);
  const { openPlan } = await import('../engine/intake');
  const { plan } = await openPlan(files, { loadGdal, name: basename(resolve(path)) });
  return plan;
}

export async function openEngine(path: string): Promise<Engine> {
  const [plan, { Engine }] = await Promise.all([readPlan(path), import('../engine/engine')]);
  return new Engine(NODE, plan);
}
