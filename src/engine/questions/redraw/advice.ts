import { areaBoxesOf } from '../../../analysis/county/area-boxes';
import { boxesOf } from '../../../analysis/county/boxes';
import { proposeBorders, type ProposedBorders } from '../../../analysis/redraw/advice/borders';
import { duplicateBoxes, type Duplicates } from '../../../analysis/redraw/advice/duplicates';
import { misfits, type Misfits } from '../../../analysis/redraw/advice/misfits';
import { numberFaults, type NumberFault } from '../../../analysis/redraw/advice/number-faults';
import { repeatedNames, type Repeat } from '../../../analysis/redraw/advice/repeated-names';
import { classOf, parseNumber } from '../../../analysis/redraw/company-numbers';
import { fabricOf } from '../../../analysis/redraw/draft';
import type { BorderQuestion } from '../../../analysis/redraw/gesture';
import { FreeNumbers } from '../../../analysis/redraw/numbers';
import { loadOverlay } from '../../../geo/overlay';
import type { LonLat } from '../../../geo/types';
import { policyOf } from '../../../plan/policy';
import type { Workbench } from '../../workbench';

export async function firstDueMisfits({ plan, database }: Workbench): Promise<Misfits> {
  return misfits(await database(), plan);
}

export async function proposedBorders(
  { plan, database }: Workbench,
  question: BorderQuestion,
): Promise<ProposedBorders> {
  return proposeBorders(await database(), plan, fabricOf(plan, await loadOverlay()), question);
}

export async function boxDuplicates({
  plan,
  database,
}: Workbench): Promise<{ groups: Duplicates[]; areRefused: boolean; preset: string }> {
  const { name, refuseDuplicateBoxes } = policyOf(plan);
  return { groups: duplicateBoxes(await database(), plan), areRefused: refuseDuplicateBoxes, preset: name };
}

export async function boxNumbering({
  plan,
  database,
}: Workbench): Promise<{ preset: string; hasScheme: boolean; faults: NumberFault[]; repeats: Repeat[] }> {
  const { name, numbering } = policyOf(plan);
  const faults = numberFaults(await database(), plan);
  return { preset: name, hasScheme: numbering.scheme !== 'free', faults, repeats: repeatedNames(plan) };
}

/**
 * The next free number for a box that is there, or for a special box at a position. `classes` are those that a special
 * box may be in. With none asked for, it stays in its own, else takes the first.
 */
export async function nextBoxNumber(
  { plan, database }: Workbench,
  subject: string | LonLat,
  askedClass = '',
): Promise<{ number: string; boxClass: string; classes: string[] }> {
  const { scheme, classes: all } = policyOf(plan).numbering;
  const isSite = typeof subject !== 'string';
  const like = boxesOf(plan).byId.get(isSite ? areaBoxesOf(plan).at(subject)[0]?.box : subject);
  const classes = scheme !== 'free' && (isSite || like?.kind === 'special') ? all.slice(1).map(({ name }) => name) : [];
  const present = isSite ? undefined : classOf(all, parseNumber(subject)?.serial ?? -1)?.name;
  const boxClass = [askedClass, present ?? ''].find((name) => classes.includes(name)) ?? classes.at(0) ?? '';
  const position = isSite ? subject : (like?.position ?? null);
  return { number: new FreeNumbers(plan).next(await database(), { position, like, boxClass }), boxClass, classes };
}
