import type { Division, Scope } from '../../county/demand/areas';
import { labelOfPlace, positionOfPlace } from '../../county/demand/places';
import { reportMiles } from '../../county/miles/drives';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import { groupBy } from '../../plan/group';
import type { Plan } from '../../plan/types';
import { runPercentiles } from './chances';
import DISTRIBUTION from './distribution.sql?raw';
import type { Judgement } from './measure';
import SCORE from './score.sql?raw';
import type { AreaScore, Distribution, Score } from './types';

interface ScoreRow {
  area: number;
  total: number;
  covered: number;
  median: number;
  p90: number;
  unreached: number;
  worstPlace: number | null;
}

const NO_DEMAND: Score = { total: 0, covered: 0, share: null, median: null, p90: null, unreached: 0, worst: null };
const STEPS = [0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 20, 50];
const MOST_BINS = 20;
/** The places that percentiles with a spread are worked out from: so many in all, and at least so many an area. */
const SAMPLE = { all: 4000, least: 40 };

export const hundredths = (amount: number): number => Math.round(amount * 100) / 100;

function loadJudged(
  db: Database,
  { places, value, chance }: Judgement,
  holds: Uint8Array,
  keys?: Int32Array,
): Int32Array {
  const all = new Int32Array(holds.length);
  let count = 0;
  for (let place = 0; place < holds.length; place++) if (holds[place] && places.weight[place] > 0) all[count++] = place;
  const table = {
    place_key: all.slice(0, count),
    area_key: new Int32Array(count),
    weight: new Float64Array(count),
    value: new Float64Array(count),
    covered: new Float64Array(count),
  };
  table.place_key.forEach((place, row) => {
    table.area_key[row] = keys ? keys[place] : 0;
    table.weight[row] = places.weight[place];
    table.value[row] = value[place];
    table.covered[row] = chance[place];
  });
  db.load('judged_places', table);
  return table.place_key;
}

/** The score of each key that has demand among the places held. With no keys, all are key 0. */
export function scoresByKey(
  db: Database,
  plan: Plan,
  judgement: Judgement,
  holds: Uint8Array,
  keys?: Int32Array,
): Map<number, Score> {
  const judged = loadJudged(db, judgement, holds, keys);
  const { places, value, station, chanceAt } = judgement;
  const members = groupBy(chanceAt ? judged : [], (place) => (keys ? keys[place] : 0));
  const percentilesOf = (row: ScoreRow): Pick<Score, 'median' | 'p90'> => {
    const most = Math.max(SAMPLE.least, Math.floor(SAMPLE.all / members.size));
    const [median, p90] = chanceAt
      ? runPercentiles(chanceAt, members.get(row.area) ?? [], places.weight, most, [0.5, 0.9])
      : [row.median, row.p90].map(reportMiles);
    return { median, p90 };
  };
  const worstAt = (place: number): Score['worst'] => ({
    value: hundredths(value[place]),
    label: labelOfPlace(plan, places, place),
    position: positionOfPlace(plan, places, place),
    station: stationsOf(plan).all[station[place]].id,
  });
  const scoreOf = (row: ScoreRow): Score => ({
    total: hundredths(row.total),
    covered: hundredths(row.covered),
    share: row.covered / row.total,
    ...percentilesOf(row),
    unreached: hundredths(row.unreached),
    worst: row.worstPlace === null ? null : worstAt(row.worstPlace),
  });
  return new Map(db.query<ScoreRow>(SCORE).map((row) => [row.area, scoreOf(row)]));
}

export function wholeScore(db: Database, plan: Plan, judgement: Judgement, { holds }: Scope): Score {
  return scoresByKey(db, plan, judgement, holds).get(0) ?? NO_DEMAND;
}

export function areaScores(
  db: Database,
  plan: Plan,
  judgement: Judgement,
  { holds }: Scope,
  { areas, keys }: Division,
  none = '',
): AreaScore[] {
  return [...scoresByKey(db, plan, judgement, holds, keys)].map(([key, score]) => ({
    ...(areas[key] ?? { id: '', name: none }),
    ...score,
  }));
}

/** Wide enough to show the limit and most of the tail, but one far place does not squeeze the rest. */
export function distributionOf(
  db: Database,
  judgement: Judgement,
  { holds }: Scope,
  { worst, p90 }: Score,
): Distribution {
  const farthest = worst?.value ?? 0;
  const top = Math.max((judgement.goal.limit ?? 0) * 1.25, Math.min(farthest, 1.6 * (p90 ?? farthest)), STEPS[0]);
  const step = STEPS.find((one) => top / one <= MOST_BINS) ?? Math.ceil(top / MOST_BINS);
  const bins = Array.from({ length: Math.ceil(top / step) }, () => ({ covered: 0, uncovered: 0 }));
  loadJudged(db, judgement, holds);
  const rows = db.query<{ bin: number; covered: number; uncovered: number }>(DISTRIBUTION, step, bins.length);
  for (const { bin, covered, uncovered } of rows)
    bins[bin] = { covered: hundredths(covered), uncovered: hundredths(uncovered) };
  return { step, bins };
}
