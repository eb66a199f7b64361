// Times the coverage review, question by question as the app asks them, in an invented county of 200,000 addresses.
import { NODE } from '../../src/cli/adapters/platform';
import { Engine } from '../../src/engine/engine';
import { STANDARD_IDS } from '../../src/plan/standards/standards';
import { benchPlan } from './plans';

async function timed(what: string, work: () => Promise<unknown>): Promise<void> {
  const [clock, start] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(start);
  console.log(
    `${what}: ${((user + system) / 1000).toFixed(0)} ms CPU, ${(performance.now() - clock).toFixed(0)} ms wall`,
  );
}

const engine = new Engine(NODE, benchPlan());
await Promise.all([engine.database(), engine.ask('overview')]);

const first = { goal: 'iso-engine', period: 'day' } as const;
await timed('placing the demand, once', () => engine.ask('coverageChoices'));
for (const goal of STANDARD_IDS)
  await timed(`${goal}, closest units`, () => engine.ask('coverageReview', { ...first, goal }));
await timed('full first alarm, cards', () =>
  engine.ask('coverageReview', { ...first, goal: 'nfpa1710-alarm', cards: true }),
);
await timed('colouring the roads', () => engine.ask('coverageRoads', first));
await timed('pockets', () => engine.ask('coveragePockets', first));
await timed('table by box', () => engine.ask('coverageByArea', first, 'box'));
await timed('mutual aid', () => engine.ask('mutualAidReview', { period: 'day' }));
await timed('weak points', () => engine.ask('weakPoints', { period: 'day' }));
if (process.argv.includes('--report'))
  await timed('report', () => engine.ask('coverageReportPdf', { standards: STANDARD_IDS }));
