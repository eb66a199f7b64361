import { proposeBorders, type ProposedBorders } from '../../../analysis/redraw/advice/borders';
import { duplicateBoxes, type Duplicates } from '../../../analysis/redraw/advice/duplicates';
import { lostText, lostUnit, misfitKey } from '../../../analysis/redraw/advice/misfit-words';
import { misfits, type Misfit, type Misfits } from '../../../analysis/redraw/advice/misfits';
import { numberFaults, type NumberFault } from '../../../analysis/redraw/advice/number-faults';
import type { Repeat } from '../../../analysis/redraw/advice/repeated-names';
import { classOf, parseNumber } from '../../../analysis/redraw/company-numbers';
import { fabricOf } from '../../../analysis/redraw/draft';
import type { BorderQuestion } from '../../../analysis/redraw/gesture';
import { FreeNumbers } from '../../../analysis/redraw/numbers';
import { repeatedNames } from '../../../analysis/submission/review';
import { areaBoxesOf } from '../../../county/area-boxes';
import { boxesOf } from '../../../county/boxes';
import { leadingWeighing } from '../../../county/demand/leading';
import { linesFeature } from '../../../geo/features';
import { boundsOf } from '../../../geo/measure';
import { loadOverlay } from '../../../geo/overlay';
import type { Bounds, LonLat } from '../../../geo/types';
import { policyOf } from '../../../plan/policy';
import { stationLabel } from '../../../plan/station-names';
import { mapData, type MapData } from '../../map/map-data';
import { BOX_MILES, demandStage, placeStages, prepare } from '../../prepare';
import type { Workbench } from '../../workbench';

export async function firstDueMisfits(bench: Workbench): Promise<Misfits> {
  return misfits(
    await prepare(bench, [...placeStages(leadingWeighing(bench.plan)), BOX_MILES], 'Finding the nearest stations'),
    bench.plan,
  );
}

export interface ShadedMisfits extends Omit<Misfits, 'streets'> {
  streets: (Omit<Misfit, 'lines'> & { bounds: Bounds | null })[];
  roads: MapData;
}

/**
 * The same for the app, with the roads ready for the map. Going down the list, a street has the look of the first
 * grade whose share of the whole loss has not been reached.
 */
export async function shadedMisfits(
  bench: Workbench,
  grades: readonly { upTo: number; look: object }[],
): Promise<ShadedMisfits> {
  const found = await firstDueMisfits(bench);
  let before = 0;
  const features = found.streets.map((street) => {
    const { look } = grades.find(({ upTo }) => before < upTo * found.lost) ?? grades[grades.length - 1];
    before += street.lost;
    const tip = [
      `${street.street}, box ${street.box}`,
      `${stationLabel(street.nearest)} is nearer than ${stationLabel(street.firstDue)}`,
      `${lostText(street.lost)} ${lostUnit(found)} lost`,
    ].join('\n');
    return linesFeature(street.lines, { ...look, key: misfitKey(street), tip });
  });
  const streets = found.streets.map(({ lines, ...street }) => ({ ...street, bounds: boundsOf(lines.flat()) }));
  return { ...found, streets, roads: mapData(features.reverse()) };
}

export async function proposedBorders(bench: Workbench, question: BorderQuestion): Promise<ProposedBorders> {
  const db = await prepare(bench, [demandStage(leadingWeighing(bench.plan))], 'Drawing the borders');
  return proposeBorders(db, bench.plan, fabricOf(bench.plan, await loadOverlay()), question);
}

export async function boxDuplicates(
  bench: Workbench,
): Promise<{ groups: Duplicates[]; areRefused: boolean; preset: string }> {
  const { name, refuseDuplicateBoxes } = policyOf(bench.plan);
  const db = await prepare(bench, [BOX_MILES], 'Comparing the cards');
  return { groups: duplicateBoxes(db, bench.plan), areRefused: refuseDuplicateBoxes, preset: name };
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
