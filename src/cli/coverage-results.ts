import type { CoverageQuestion, Score, Verdict } from '../analysis/coverage/types';
import {
  caveatWords,
  isBelied,
  modelWords,
  outcomeTerms,
  pocketWords,
  recordedWords,
  shareWords,
  targetWords,
  valueWords,
  verdictWords,
} from '../analysis/coverage/words';
import { noFixWords } from '../analysis/fixes/words';
import { hauledWords } from '../analysis/water/words';
import type { AreaKind } from '../county/demand/types';
import { demandWords, estimateLabel } from '../county/demand/words';
import type { Engine } from '../engine/engine';
import { HYDRANT_STANDARD, STANDARD_IDS, STANDARDS_CAVEAT } from '../plan/standards/standards';
import { tableOf, type Result } from './output';

const SCORE_COLUMNS = ['total', 'covered', 'percent', 'median', 'p90', 'unreached', 'worst', 'worstPlace'] as const;

/** A score as one row of a table. */
function flat<Row extends Score>(
  row: Row,
): Omit<Row, 'worst'> & Record<'percent' | 'worst', number | null> & { worstPlace: string } {
  const percent = row.share === null ? null : parseFloat(shareWords(row.share));
  return { ...row, percent, worst: row.worst?.value ?? null, worstPlace: row.worst?.label ?? '' };
}

function headingOf(verdict: Verdict): string[] {
  const { covered, basis, within, share, target, met, median, p90, worst, scale } = verdict;
  const outcome = (isMet: boolean | null): string => (isMet ? 'met' : 'not met') + outcomeTerms(verdict, isMet);
  return [
    verdict.source && `${verdict.title} (${verdict.source})`,
    verdictWords(verdict),
    share === null || !verdict.judged || verdict.assurance
      ? ''
      : `${shareWords(share)} (${demandWords(covered, basis)}) ${within}.`,
    target === null || met === null ? '' : `The target of ${targetWords(target)} is ${outcome(met)}.`,
    ...verdict.zones.map(
      (zone) =>
        `${zone.name}, ${zone.asks}: ${shareWords(zone.share)}. The target of ${targetWords(zone.target)} is ${outcome(zone.met)}.`,
    ),
    modelWords(verdict),
    recordedWords(verdict),
    caveatWords(verdict),
    ...estimateLabel(basis),
    worst ? `Median: ${valueWords(median, scale)}. 90th percentile: ${valueWords(p90, scale)}.` : '',
    worst
      ? `Worst place: ${worst.label}, ${verdict.assurance ? 'typically ' : ''}${valueWords(worst.value, scale, worst.station)}.`
      : '',
  ].filter(Boolean);
}

export async function goalResult(
  engine: Engine,
  question: CoverageQuestion,
  { by, pockets, pocket }: { by?: AreaKind; pockets?: boolean; pocket?: number },
): Promise<Result> {
  const review = await engine.ask('coverage.review', question);
  // A full alarm can fail for want of units, of staff or of time, which its figures do not tell apart.
  const { goal } = question;
  const isAlarm = typeof goal === 'string' ? goal === 'nfpa1710-alarm' : !goal.function;
  const why = isAlarm && !pocket ? await engine.ask('whatIf.coverageCauses', question) : null;
  const verdict = why ? { ...review, why } : review;
  const said = {
    heading: [...headingOf(verdict), ...(why ?? [])],
    notes: [...verdict.notes, ...(verdict.source ? [STANDARDS_CAVEAT] : [])],
  };
  if (by) {
    const areas = await engine.ask('coverage.byArea', question, by);
    return { ...said, json: { ...verdict, areas }, ...tableOf(areas.map(flat), ['id', 'name', ...SCORE_COLUMNS]) };
  }
  if (pockets) {
    const found = await engine.ask('coverage.pockets', question);
    const table = tableOf(found.map(flat), [
      'rank',
      'name',
      'municipality',
      'total',
      'roadMiles',
      'unreached',
      'worst',
      'worstPlace',
      ...(verdict.assurance ? (['percent'] as const) : []),
    ]);
    const heading = [...said.heading, ...(verdict.assurance ? [`Pockets are ${pocketWords(verdict)}.`] : [])];
    return { ...said, heading, json: { ...verdict, pockets: found }, ...table };
  }
  if (pocket) {
    const addresses = await engine.ask('coverage.addressesInPocket', question, pocket);
    const rows = addresses.map((row) => ({ ...row, miles: row.value, minutes: row.value }));
    const table = tableOf(rows, [
      'number',
      'street',
      'apartment',
      'municipality',
      'box',
      verdict.scale,
      'station',
      'lon',
      'lat',
    ]);
    const found = verdict.judged ? await engine.ask('whatIf.pocketDiagnosis', question, pocket) : null;
    const advice = { why: found?.why ?? [], fixes: found?.fixes ?? [] };
    const heading = [
      ...said.heading,
      '',
      `Pocket ${pocket}.`,
      ...advice.why,
      ...advice.fixes.map(({ words }) => words),
      ...(found ? noFixWords(found) : []),
    ];
    return { ...said, heading, json: { ...verdict, addresses, ...advice }, ...table };
  }
  return { ...said, json: verdict, ...tableOf([flat(verdict)], [...SCORE_COLUMNS]) };
}

export async function standardsResult(
  engine: Engine,
  question: Omit<CoverageQuestion, 'goal'>,
  isTable: boolean,
): Promise<Result> {
  const verdicts = [];
  for (const goal of STANDARD_IDS)
    verdicts.push({ standard: goal, ...(await engine.ask('coverage.verdict', { ...question, goal })) });
  // Its figures are of another kind, so it has a sentence here and no row.
  const water = engine.plan.hydrants.length > 0 ? await engine.ask('water.verdict', question) : null;
  // A reader of the table must not take a bare "yes" away. Scripts that read the CSV keep theirs.
  const rows = verdicts.map((verdict) => ({
    ...flat(verdict),
    met:
      isTable && verdict.met && verdict.model
        ? isBelied(verdict)
          ? 'not on record'
          : verdict.bestCase
            ? 'best case'
            : 'by the fit'
        : verdict.met,
  }));
  return {
    json: verdicts,
    notes: [...new Set(verdicts.flatMap((verdict) => verdict.notes)), STANDARDS_CAVEAT],
    heading: [
      ...verdicts.map((verdict) =>
        [`${verdict.title}.`, ...[verdictWords, modelWords, recordedWords, caveatWords].map((words) => words(verdict))]
          .filter(Boolean)
          .join(' '),
      ),
      ...(water ? [`${water.title}. ${hauledWords(water)} For more, give --standard ${HYDRANT_STANDARD.id}.`] : []),
      ...estimateLabel(verdicts[0].basis),
    ],
    ...tableOf(rows, ['standard', 'scale', 'limit', 'met', ...SCORE_COLUMNS]),
  };
}
