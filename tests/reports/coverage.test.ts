import { expect, it } from 'vitest';
import { newRow } from '../../src/plan/schema';
import { coverageReport } from '../../src/reports/coverage/report';
import { layoutIn } from '../../src/reports/coverage/standard-page';
import { FAR_ENGINE_FIRST, fourHouses, response, withFigure } from '../analysis/coverage/town';
import { engineOn } from '../support/engine';
import { gridTown, station } from '../support/grid-town';

const reportOn = async (plan, standards, area) =>
  coverageReport(await engineOn(plan).database(), plan, { standards, area }, plan);

it('leads with findings that agree with the review, and with what would help', async () => {
  const { title, findings } = await reportOn(
    withFigure(fourHouses(FAR_ENGINE_FIRST), 'nfpa1710-alarm.staff', 12),
    ['iso-engine', 'nfpa1710-alarm'],
    {
      kind: 'municipality',
      id: 'Grid',
    },
  );
  expect(title).toBe('Fire coverage in Grid');
  expect(findings[0]).toBe(
    'Distance to an engine. 50.0% of addresses are within 1.5 road miles of an engine. 1 address is not.',
  );
  for (const words of [
    'If the closest units were always sent, 1 more address would be within 8 minutes',
    'A new station at Ash St & Second Ave would bring 1 more address within 1.5 road miles',
  ])
    expect(findings.join(' ')).toContain(words);
});

it('does not blame the night’s staffing for a larger night alarm', async () => {
  const responses = [
    response('*', { Engine: 1 }, { period: 'day' }),
    response('*', { Engine: 3 }, { period: 'night' }),
  ];
  const { findings } = await reportOn(withFigure(fourHouses({ responses }), 'nfpa1710-alarm.staff', 5), [
    'nfpa1710-alarm',
  ]);
  // The third engine takes 8.3, 6.09, 7.875 and 8.725 minutes.
  expect(findings[0]).toMatch(/All addresses.*By night it is 50.0%/);
  expect(findings.join(' ')).not.toContain('Staffing');
});

it('says beside the finding what alarm and agencies it has assumed', async () => {
  const plan = gridTown({ units: [], agencies: [], boxes: [], stations: [station('1', 0, 1), station('2', 4, 0)] });
  const report = await reportOn(plan, ['nfpa1710-alarm']);
  const findings = report.findings.join(' ');
  expect(JSON.stringify(report.content).match(/not known/g)).toHaveLength(2);
  expect(findings).toMatch(
    /This assumes one engine at each station; a crew of 4 at each station; and a first alarm of \d engines, 1 truck/,
  );
  expect(findings).toContain('counts all help between stations');
});

it('draws the matrix of aid for a county, and lists the pairs for one agency', async () => {
  const agencies = [newRow('agencies', { agency: 'A', name: 'Ash & <Birch>' }), newRow('agencies', { agency: 'B' })];
  const text = async (area) => JSON.stringify((await reportOn(fourHouses({ agencies }), ['iso-engine'], area)).content);
  // Agency A sends an engine and the truck to both of box E's houses.
  expect(await text()).toMatch(/Who helps whom.*>2<\/text>.*Ash &#38; &#60;Birch&#62;/);
  expect(await text({ kind: 'agency', id: 'B' })).not.toContain('Who helps whom');
});

it('lists fewer gaps rather than push long advice on to another page', () => {
  // A table is 24 points and 17 a row, and a map is at least 140.
  const gaps = [['A'], ['B'], ['C']];
  expect(layoutIn(220, gaps)).toEqual({ height: 145, gaps });
  expect(layoutIn(210, gaps)).toEqual({ height: 152, gaps: [['A'], ['B']] });
  expect(layoutIn(100, gaps)).toEqual({ height: 140, gaps: [['A']] });
});
