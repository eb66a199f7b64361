import { roadsByBand } from '../../analysis/coverage/bands';
import { pocketAddresses, type PocketAddress } from '../../analysis/coverage/pocket-addresses';
import { findPockets, roadsOfPieces } from '../../analysis/coverage/pockets';
import { scoresBy, spreadOf, verdictOf } from '../../analysis/coverage/review';
import type {
  AreaScore,
  Conditions,
  CoverageQuestion,
  Distribution,
  Pocket,
  Verdict,
} from '../../analysis/coverage/types';
import { mutualAidOf } from '../../analysis/mutual-aid/aid';
import type { MutualAid, WeakPoints } from '../../analysis/mutual-aid/types';
import { weakPointsOf } from '../../analysis/mutual-aid/weak-points';
import { agenciesOf, type NamedArea } from '../../county/demand/areas';
import { municipalitiesOf } from '../../county/demand/places';
import type { AreaKind } from '../../county/demand/types';
import type { Database } from '../../db/database';
import type { Line } from '../../geo/types';
import { compareIds } from '../../plan/ids';
import { HYDRANT_STANDARD, STANDARD_IDS, type StandardChoice } from '../../plan/standards/standards';
import { chapterOf, type ReportQuestion } from '../../reports/coverage/chapter';
import { coverageReport } from '../../reports/coverage/report';
import { waterChapter } from '../../reports/coverage/water-page';
import { renderPdf } from '../../reports/pdf/document';
import { bandData, type BandData } from '../map/band-data';
import { BOX_MILES, placeStages, prepare } from '../prepare';
import type { Workbench } from '../workbench';

const measuring = (bench: Workbench, { weigh }: Conditions): Promise<Database> =>
  prepare(bench, placeStages(weigh), 'Measuring the drives');

/** What a review can be narrowed to. */
export function choices({ plan }: Workbench): { agencies: NamedArea[]; municipalities: string[] } {
  return { agencies: agenciesOf(plan), municipalities: municipalitiesOf(plan).toSorted(compareIds) };
}

export async function verdict(bench: Workbench, question: CoverageQuestion): Promise<Verdict> {
  return verdictOf(await measuring(bench, question), bench.plan, question);
}

export async function review(
  bench: Workbench,
  question: CoverageQuestion,
): Promise<Verdict & { distribution: Distribution }> {
  const db = await measuring(bench, question);
  const verdict = verdictOf(db, bench.plan, question);
  return { ...verdict, distribution: spreadOf(db, bench.plan, question, verdict) };
}

export async function byArea(bench: Workbench, question: CoverageQuestion, kind: AreaKind): Promise<AreaScore[]> {
  return scoresBy(await measuring(bench, question), bench.plan, question, kind);
}

export async function roads(bench: Workbench, question: CoverageQuestion): Promise<BandData> {
  return bandData(roadsByBand(await measuring(bench, question), bench.plan, question));
}

export async function pockets(bench: Workbench, question: CoverageQuestion): Promise<Pocket[]> {
  return findPockets(await measuring(bench, question), bench.plan, question).map(({ pocket }) => pocket);
}

export async function roadsInPocket(bench: Workbench, question: CoverageQuestion, rank: number): Promise<Line[]> {
  const found = findPockets(await measuring(bench, question), bench.plan, question)[rank - 1];
  return found ? roadsOfPieces(bench.plan, question, found.pieces) : [];
}

export async function addressesInPocket(
  bench: Workbench,
  question: CoverageQuestion,
  rank: number,
): Promise<PocketAddress[]> {
  return pocketAddresses(await measuring(bench, question), bench.plan, question, rank);
}

export async function mutualAidReview(bench: Workbench, conditions: Conditions): Promise<MutualAid> {
  const db = await prepare(bench, [...placeStages(conditions.weigh), BOX_MILES], 'Adding up the aid');
  return mutualAidOf(db, bench.plan, conditions);
}

export async function weakPoints(bench: Workbench, conditions: Conditions): Promise<WeakPoints> {
  await prepare(bench, placeStages(conditions.weigh), 'Finding the weak points');
  return weakPointsOf(bench.plan, conditions)[0];
}

export function weakPointRoads({ plan }: Workbench, conditions: Conditions, id: string): Line[] {
  return roadsOfPieces(plan, conditions, new Set(weakPointsOf(plan, conditions)[1].get(id)));
}

/** Works out one standard's part of a report, which is kept, so that a long report can be made in short steps. */
export async function prepareReport(
  { plan, database }: Workbench,
  question: ReportQuestion,
  standard: StandardChoice,
): Promise<void> {
  if (standard === HYDRANT_STANDARD.id) waterChapter(await database(), plan, question);
  else chapterOf(await database(), plan, question, standard);
}

export async function reportPdf(
  { plan, adopted, database }: Workbench,
  question: ReportQuestion,
): Promise<{ title: string; findings: string[]; firstMap: CoverageQuestion | null; bytes: Uint8Array }> {
  const db = await database();
  const report = coverageReport(db, plan, question, adopted);
  const first = STANDARD_IDS.find((id) => id === question.standards[0]);
  const firstMap = first ? chapterOf(db, plan, question, first).question : null;
  return { title: report.title, findings: report.findings, firstMap, bytes: await renderPdf(plan, report) };
}
