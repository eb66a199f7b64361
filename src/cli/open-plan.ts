import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import type { Engine } from '../engine/engine';
import type { Plan } from '../plan/types';
import { counted } from '../plan/words';
import { readInputFiles } from './adapters/files';
import { loadGdal } from './adapters/gdal';
import { recordUnused } from './adapters/inputs';
import { NODE } from './adapters/platform';
import { zlib } from './adapters/zlib';
import { note, withOutputOptions } from './output';

export const PLAN_HELP = 'a .boxcard file, or a folder of tables';

/** What `--proposal` gave for the running command's plan, so that no command can forget to apply it. */
let asked: { path: string; proposal?: string } | undefined;

/** A command that asks a question of a plan: the adopted one, unless `--proposal` says otherwise. */
export function planCommand(program: Command, name: string, description: string): Command {
  return withOutputOptions(program.command(name).description(description).argument('<plan>', PLAN_HELP))
    .option('--proposal <proposal>', "answer with a proposal applied: one of the plan's by name, or a proposal file")
    .hook('preAction', (command) => void (asked = { path: command.args[0], proposal: command.opts().proposal }));
}

// The engine is imported on first use, so that help and usage errors come at once.

/** The plan as it was saved, with its proposals, and whichever was open closed. */
export async function readStoredPlan(path: string): Promise<Plan> {
  const files = readInputFiles(path);
  const { layerLabel, noteLine, openPlan } = await import('../engine/files');
  const { plan, report } = await openPlan(files, { loadGdal, zlib, name: basename(resolve(path)) });
  recordUnused(files, report);
  // A county's own files may hold rows that cannot be used. "boxcard import" gives the whole report.
  for (const { file, layer, rowNoun, notes } of report.tables) {
    const grave = notes.filter(({ kind }) => kind === 'skipped' || kind === 'warning');
    for (const one of grave) note(`${layerLabel({ file, name: layer })}: ${noteLine(one, rowNoun)}`);
  }
  for (const { file, layer, reason } of report.skipped) note(`Skipped ${layerLabel({ file, name: layer })}. ${reason}`);
  return { ...plan, openProposal: '' };
}

/** A stored plan with a proposal open: its own of that name, else the one in that file. */
export async function openProposalOn(stored: Plan, nameOrFile: string): Promise<Plan> {
  const { findProposal, manageProposals, unpackProposal } = await import('../engine/proposals');
  const isFile = !findProposal(stored, nameOrFile) && (existsSync(nameOrFile) || /\.[a-z-]+$/.test(nameOrFile));
  if (!isFile) return manageProposals(stored, { kind: 'open-proposal', name: nameOrFile });
  const [file = { name: nameOrFile, bytes: new Uint8Array() }] = readInputFiles(nameOrFile);
  return manageProposals(stored, { kind: 'add-proposal', proposal: unpackProposal(file) });
}

/** Says which proposal an answer rests on, and whether part of it is left out. */
export async function noteOpenProposal(stored: Plan): Promise<void> {
  const { adoptedPlan, applyProposal, conflictCount, requireProposal } = await import('../engine/proposals');
  const count = conflictCount(applyProposal(adoptedPlan(stored), requireProposal(stored, stored.openProposal)));
  note(`The proposal “${stored.openProposal}” is applied. It is not part of the adopted plan.`);
  if (count === 0) return;
  note(`It has ${counted(count, 'conflict')}, where the adopted plan stands. "boxcard proposal show" lists them.`);
}

async function readAsAsked(path: string): Promise<Plan> {
  const stored = await readStoredPlan(path);
  if (asked?.path !== path || asked.proposal === undefined) return stored;
  const opened = await openProposalOn(stored, asked.proposal);
  if (opened.openProposal) await noteOpenProposal(opened);
  return opened;
}

export async function readPlan(path: string): Promise<Plan> {
  const [stored, { proposedPlan }] = await Promise.all([readAsAsked(path), import('../engine/proposals')]);
  return proposedPlan(stored);
}

export async function openEngine(path: string): Promise<Engine> {
  const [plan, { Engine }] = await Promise.all([readAsAsked(path), import('../engine/engine')]);
  return new Engine(NODE, plan);
}
