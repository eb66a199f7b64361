import { agenciesOf, type NamedArea } from '../../analysis/coverage/areas';
import { roadsByBand } from '../../analysis/coverage/bands';
import { placesOf } from '../../analysis/coverage/places';
import { pocketAddresses, type PocketAddress } from '../../analysis/coverage/pocket-addresses';
import { findPockets, roadsOfPieces } from '../../analysis/coverage/pockets';
import { scoresBy, spreadOf, verdictOf } from '../../analysis/coverage/review';
import type {
  AreaKind,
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
import { lineFeature } from '../../geo/features';
import { boundsOf } from '../../geo/measure';
import type { Bounds, Line } from '../../geo/types';
import type { Change } from '../../plan/edits';
import { compareIds } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { changeFigure, type FigureName } from '../../plan/standards/figures';
import type { StandardId } from '../../plan/standards/standards';
import { chapterOf, type ReportQuestion } from '../../reports/coverage/chapter';
import { coverageReport } from '../../reports/coverage/report';
import { renderPdf } from '../../reports/pdf/document';
import { mapData, type MapData } from '../map/map-data';
import type { Workbench } from '../workbench';

/** What a review can be narrowed to, and the incident that it judges unless told otherwise. */
export function coverageChoices({ plan }: Workbench): {
  agencies: NamedArea[];
  municipalities: string[];
  usualType: string;
} {
  const municipalities = placesOf(plan).municipalities.toSorted(compareIds);
  return { agencies: agenciesOf(plan), municipalities, usualType: policyOf(plan).usualType };
}

export async function coverageVerdict({ plan, database }: Workbench, question: CoverageQuestion): Promise<Verdict> {
  return verdictOf(await database(), plan, question);
}

export async function coverageReview(
  { plan, database }: Workbench,
  question: CoverageQuestion,
): Promise<Verdict & { distribution: Distribution }> {
  const db = await database();
  const verdict = verdictOf(db, plan, question);
  return { ...verdict, distribution: spreadOf(db, plan, question, verdict) };
}

export async function coverageByArea(
  { plan, database }: Workbench,
  question: CoverageQuestion,
  kind: AreaKind,
): Promise<AreaScore[]> {
  return scoresBy(await database(), plan, question, kind);
}

/** Each line has its `band`, the worst last so that they are drawn on top. The bounds are the area's. */
export async function coverageRoads(
  { plan, database }: Workbench,
  question: CoverageQuestion,
): Promise<MapData & { bounds: Bounds | null }> {
  const bands = roadsByBand(await database(), plan, question);
  const features = bands.flatMap((lines, band) => lines.map((line) => lineFeature(line, { band })));
  return { ...mapData(features), bounds: boundsOf(bands.flat(2)) };
}

export async function coveragePockets({ plan, database }: Workbench, question: CoverageQuestion): Promise<Pocket[]> {
  return findPockets(await database(), plan, question).map(({ pocket }) => pocket);
}

export async function coveragePocketRoads(
  { plan, database }: Workbench,
  question: CoverageQuestion,
  rank: number,
): Promise<Line[]> {
  const found = findPockets(await database(), plan, question)[rank - 1];
  return found ? roadsOfPieces(plan, question, found.pieces) : [];
}

export async function coveragePocketAddresses(
  { plan, database }: Workbench,
  question: CoverageQuestion,
  rank: number,
): Promise<PocketAddress[]> {
  return pocketAddresses(await database(), plan, question, rank);
}

export async function mutualAidReview({ plan, database }: Workbench, conditions: Conditions): Promise<MutualAid> {
  return mutualAidOf(await database(), plan, conditions);
}

export function weakPoints({ plan }: Workbench, conditions: Conditions): WeakPoints {
  return weakPointsOf(plan, conditions)[0];
}

export function weakPointRoads({ plan }: Workbench, conditions: Conditions, id: string): Line[] {
  return roadsOfPieces(plan, conditions, new Set(weakPointsOf(plan, conditions)[1].get(id)));
}

/** Null goes back to the usual figure. */
export function changeStandardFigure({ plan }: Workbench, name: FigureName, value: number | null): Change {
  return changeFigure(plan.settings, name, value);
}

/** Works out one standard's part of a report, which is kept, so that a long report can be made in short steps. */
export async function prepareCoverageReport(
  { plan, database }: Workbench,
  question: ReportQuestion,
  standard: StandardId,
): Promise<void> {
  chapterOf(await database(), plan, question, standard);
}

export async function coverageReportPdf(
  { plan, adopted, database }: Workbench,
  question: ReportQuestion,
): Promise<{ title: string; findings: string[]; bytes: Uint8Array }> {
  const report = coverageReport(await database(), plan, question, plan !== adopted);
  return { title: report.title, findings: report.findings, bytes: await renderPdf(plan, report) };
}
