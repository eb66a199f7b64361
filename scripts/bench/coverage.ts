// Times the coverage review, question by question as the app asks them, in an invented county of 200,000 addresses.
import { placesOf } from '../../src/analysis/coverage/places';
import { NODE } from '../../src/cli/adapters/platform';
import { Engine } from '../../src/engine/engine';
import { STANDARD_IDS } from '../../src/plan/standards/standards';
import { benchPlan } from './plans';
import { report, timed } from './timing';

const time = async (what: string, work: () => unknown): Promise<void> => report(what, await timed(work));

const engine = new Engine(NODE, benchPlan());
await Promise.all([engine.database(), engine.ask('overview')]);

const first = { goal: 'iso-engine', period: 'day' } as const;
await time('placing the demand, once', () => placesOf(engine.plan));
for (const goal of STANDARD_IDS)
  await time(`${goal}, closest units`, () => engine.ask('coverageReview', { ...first, goal }));
await time('full first alarm, cards', () =>
  engine.ask('coverageReview', { ...first, goal: 'nfpa1710-alarm', cards: true }),
);
await time('colouring the roads', () => engine.ask('coverageRoads', first));
await time('pockets', () => engine.ask('coveragePockets', first));
for (const goal of ['iso-engine', 'nfpa1710-alarm'] as const)
  await time(`${goal}, the largest pocket's mends`, () => engine.ask('pocketDiagnosis', { ...first, goal }, 1));
await time('table by box', () => engine.ask('coverageByArea', first, 'box'));
await time('mutual aid', () => engine.ask('mutualAidReview', { period: 'day' }));
await time('weak points', () => engine.ask('weakPoints', { period: 'day' }));
engine.apply(await engine.ask('whatIfChange', { kind: 'close-station', station: engine.plan.stations[0].station }));
await time('before and after closing a station', () => engine.ask('coverageShift', first));
engine.undo();
if (process.argv.includes('--report'))
  await time('report', () => engine.ask('coverageReportPdf', { standards: STANDARD_IDS }));
