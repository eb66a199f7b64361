// Times the ranking of every run card in a generated county, of one card, the audit, and the work that reads every address. See docs/cards.md.
import { auditCards } from '../../src/analysis/cards/audit';
import { withShares } from '../../src/analysis/cards/first-due-share';
import { defaultCardOf, runCards } from '../../src/analysis/cards/run-cards';
import { measurePointMisleads } from '../../src/analysis/checks/measure-point-misleads';
import { NODE } from '../../src/cli/adapters/platform';
import { boxesOf } from '../../src/county/boxes';
import { rankCards } from '../../src/county/cards/rank';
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

/** The same county with no address yet placed on a road. */
const unplaced = (measureTo: Plan['settings']['measureTo']): Plan[] =>
  runs(3).map(() => ({ ...plan, addresses: [...plan.addresses], settings: { ...plan.settings, measureTo } }));

const { lines } = runCards(db, county, {});
const engines = lines.filter((line) => line.rank === 1 && line.function === 'Engine').slice(0, 20);
await reportEach("One first due's share", engines, (line) => withShares(county, [line]));
await reportEach("Every first due's share", runs(3), () => withShares(county, lines));
await reportEach('The check of measure points, addresses included', unplaced('centre'), measurePointMisleads);
const byMeans = unplaced('demand');
await reportEach('Every card by mean miles, addresses included', byMeans, (fresh) => runCards(db, fresh, {}));
const last = byMeans[byMeans.length - 1];
await reportEach('Every card by mean miles, after one box is redrawn', runs(RUNS), (run) => {
  const boxes = last.boxes.with(run, { ...last.boxes[run], area: [...last.boxes[run].area] });
  runCards(db, { ...last, boxes }, {});
});
