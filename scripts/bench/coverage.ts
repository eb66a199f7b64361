// Times the coverage review, question by question as the app asks them, in an invented county of 200,000 addresses.
import { NODE } from '../../src/cli/adapters/platform';
import { placesOf } from '../../src/county/demand/places';
import { Engine } from '../../src/engine/engine';
import { STANDARD_IDS } from '../../src/plan/standards/standards';
import { benchPlan } from './plans';
import { report, timed } from './timing';

const time = async (what: string, work: () => unknown): Promise<void> => report(what, await timed(work));

const engine = new Engine(NODE, benchPlan());
await Promise.all([engine.database(), engine.ask('plan.overview')]);

const first = { goal: 'iso-engine', period: 'day' } as const;
await time('placing the demand, once', () => placesOf(engine.plan));
for (const goal of STANDARD_IDS)
  await time(`${goal}, closest units`, () => engine.ask('coverage.review', { ...first, goal }));
await time('full first alarm, cards', () =>
  engine.ask('coverage.review', { ...first, goal: 'nfpa1710-alarm', cards: true }),
);
await time('colouring the roads', () => engine.ask('coverage.roads', first));
await time('pockets', () => engine.ask('coverage.pockets', first));
for (const goal of ['iso-engine', 'nfpa1710-alarm'] as const)
  await time(`${goal}, the largest pocket's fixes`, () => engine.ask('whatIf.pocketDiagnosis', { ...first, goal }, 1));
await time('table by box', () => engine.ask('coverage.byArea', first, 'box'));
await time('mutual aid', () => engine.ask('coverage.mutualAidReview', { period: 'day' }));
await time('weak points', () => engine.ask('coverage.weakPoints', { period: 'day' }));
await engine.perform('whatIf.make', { kind: 'close-station', station: engine.plan.stations[0].station });
await time('before and after closing a station', () => engine.ask('whatIf.coverageShift', first));
engine.undo();
if (process.argv.includes('--report'))
  await time('report', () => engine.ask('coverage.reportPdf', { standards: STANDARD_IDS }));
