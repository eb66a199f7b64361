// Times the ranking of every run card in a generated county, of one card, and the audit. See docs/cards.md.
import { auditCards } from '../../src/analysis/cards/audit';
import { rankCards } from '../../src/analysis/cards/rank';
import { defaultCardOf, runCards } from '../../src/analysis/cards/run-cards';
import { boxesOf } from '../../src/analysis/county/boxes';
import { NODE } from '../../src/cli/adapters/platform';
import { Database } from '../../src/db/database';
import type { Plan } from '../../src/plan/types';
import { benchPlan } from './plans';
import { reportEach } from './timing';

const RUNS = 5;
const SINGLE_RUNS = 100;
const FIRST_ALARM = ['Engine', 'Truck', 'Rescue', 'Ambulance'];

const runs = (count: number): number[] => [...Array(count).keys()];

const plan = benchPlan();
const db = await Database.open(NODE.startDuckDb);

/** The same county with nothing yet measured from its stations. */
function unmeasured(): Plan {
  const fresh = { ...plan, stations: [...plan.stations] };
  boxesOf(fresh);
  return fresh;
}

console.log(`${boxesOf(plan).all.length} boxes, ${plan.stations.length} stations, ${plan.units.length} units`);
await reportEach('Every card, miles included', Array.from({ length: RUNS }, unmeasured), (fresh) =>
  runCards(db, fresh, {}),
);

const county = unmeasured();
const oneCard = (run: number): void => {
  const box = boxesOf(county).all[run * 7];
  rankCards(db, county, [{ place: box.measure, card: defaultCardOf(county, box).card }], FIRST_ALARM);
};
await reportEach('One card, miles included', runs(SINGLE_RUNS), oneCard);
await reportEach('One card, miles known', runs(SINGLE_RUNS), oneCard);
await reportEach('The same card again', runs(SINGLE_RUNS).fill(0), oneCard);
await reportEach('Every card, miles known', runs(RUNS), () => runCards(db, county, {}));
await reportEach('The audit, miles known', runs(RUNS), () => auditCards(db, county, boxesOf(county).all));
