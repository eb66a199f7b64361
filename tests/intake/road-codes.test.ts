import { describe, expect, it } from 'vitest';
import { Intake, intakeContext } from '../../src/engine/files';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import { addTo } from './county';
import { BLOCKS, grid, loadAll } from './town';

const flows = ({ roads }) => roads.map(({ oneway }) => oneway);
const TRUE_FLOWS = BLOCKS.map(({ flow }) => flow);
const WITH_TRAFFIC = TRUE_FLOWS.map((flow) => (flow === 'B' ? 'B' : 'FT'));
const coded = (codes) => (block) => codes[block.flow];

describe('one-way codes', () => {
  it.each([
    ['true and false', { B: 'F', FT: 'T', TF: 'T' }],
    ['yes and no', { B: 'N', FT: 'Y', TF: 'Y' }],
    ['1 and 0', { B: 0, FT: 1, TF: 1 }],
    ['a count of ways', { B: 2, FT: 1, TF: 1 }],
  ])('are read as %s where that is what they are', async (_, codes) => {
    const { plan } = await loadAll([grid({ ONEWAY: coded(codes) }, true)]);
    expect(flows(plan)).toEqual(WITH_TRAFFIC);
  });

  it.each([
    ['B, F and T', { B: 'B', FT: 'F', TF: 'T' }],
    ['a blank, F and T', { B: '', FT: 'F', TF: 'T' }],
    ['0, 1 and 2', { B: 0, FT: 1, TF: 2 }],
    ['words', { B: 'Two way', FT: 'One Way (Digitizing direction)', TF: 'One way (Against digitizing direction)' }],
  ])('are read as directions from %s', async (_, codes) => {
    expect(flows((await loadAll([grid({ ONEWAY: coded(codes) })])).plan)).toEqual(TRUE_FLOWS);
  });

  it('are found under any heading when they can be nothing else', async () => {
    const { plan, questions } = await loadAll([grid({ XQ7: coded({ B: 'B', FT: 'FT', TF: 'TF' }) })]);
    expect([flows(plan), questions]).toEqual([TRUE_FLOWS, []]);
  });

  it('are a question where 1 and 2 could be either way round, and the answer is kept for the next file', async () => {
    const file = grid({ ONEWAY: coded({ B: 0, FT: 2, TF: 1 }) });
    const [question] = (await loadAll([file])).questions;
    expect(question.options[0].effect).toBe('20 streets would be one-way.');
    const { plan, questions } = await loadAll([file], { roads: { answers: { oneway: 'against-with' } } });
    expect([flows(plan), questions]).toEqual([TRUE_FLOWS, []]);
    expect(flows((await addTo(plan, file)).plan)).toEqual(TRUE_FLOWS);
  });

  it('follow the compass once the user agrees', async () => {
    const file = grid({ ONEWAY: coded({ B: '', FT: 'EB', TF: 'WB' }) });
    await expect(loadAll([file])).rejects.toThrow('--answer roads.oneway=compass');
    expect(flows((await loadAll([file], { roads: { answers: { oneway: 'compass' } } })).plan)).toEqual(TRUE_FLOWS);
  });

  it('close a road marked N beside FT and TF, unless most roads are', async () => {
    const few = await loadAll([
      grid({ ONEWAY: (block, i) => (i === 1 ? 'N' : coded({ B: '', FT: 'FT', TF: 'TF' })(block)) }),
    ]);
    expect(few.plan.roads.flatMap(({ status }, i) => (status === 'closed' ? i : []))).toEqual([1]);
    const most = await loadAll([grid({ ONEWAY: coded({ B: 'N', FT: 'FT', TF: 'TF' }) })]);
    expect([flows(most.plan), most.plan.roads.every(({ status }) => status === 'open')]).toEqual([TRUE_FLOWS, true]);
  });

  it('refuse an answer that nothing asked for, or that is no answer', async () => {
    const file = grid({ ONEWAY: coded({ B: 0, FT: 1, TF: 2 }) });
    await expect(loadAll([file], { roads: { answers: { onway: 'x' } } })).rejects.toThrow(
      /Nothing is asked about roads.onway/,
    );
    await expect(loadAll([file], { roads: { answers: { oneway: 'x' } } })).rejects.toThrow(
      /does not answer.*against-with/,
    );
    await expect(loadAll([file], { roads: { answers: { 'ONEWAY:2': 'x' } } })).rejects.toThrow(/“2” cannot mean “x”/);
  });
});

describe('a road that is not driven', () => {
  const only = (value, otherwise) => (_, i) => (i === 3 ? value : otherwise);

  it.each([
    ['STATUS', 'Proposed', 'Active', 'proposed'],
    ['LIFECYCLESTATUS', 'Under Construction', 'Existing', 'construction'],
    ['RD_STAT', 'Vacated', '', 'retired'],
    ['BUILT', 'N', 'Y', 'proposed'],
    ['PAPER_ST', 1, 0, 'proposed'],
    ['BARRICADE', 'Yes', 'No', 'closed'],
    ['RDCLASS', '4WD Trail', 'Local', 'rough'],
    ['COMMENTS', 'ROAD CLOSED', 'future widening', 'closed'],
    ['EXPIRE_DATE', '2019-03-01', '1899-12-30', 'retired'],
    ['EFFECTIVE', '6/1/2199', '6/1/2001', 'proposed'],
  ])('is told by %s of %s', async (heading, value, otherwise, status) => {
    const { plan } = await loadAll([grid({ [heading]: only(value, otherwise) })]);
    expect(plan.roads.map((road) => road.status)).toEqual(BLOCKS.map(only(status, 'open')));
  });

  it('is not told by the status of its bike lane or its surface', async () => {
    const { plan } = await loadAll([
      grid({ BIKE_STATUS: only('Proposed', 'Existing'), SURFACE: only('Unimproved', 'Paved') }),
    ]);
    expect(plan.roads.filter(({ status }) => status !== 'open')).toEqual([]);
  });

  it('is a question when the code is unknown, or would close most of the town', async () => {
    const file = grid({ STATUS: only('Z', 'A') });
    expect((await loadAll([file])).asked).toBe('Can the roads whose “STATUS” is “Z” be driven?');
    const { plan } = await loadAll([file], { roads: { answers: { 'STATUS:Z': 'retired' } } });
    expect(plan.roads[3].status).toBe('retired');
    await expect(loadAll([grid({ STATUS: only('Active', 'Closed') })])).rejects.toThrow(/“Closed” be driven/);
  });
});

it('reads numbered classes by the names of their roads, and lists the columns that it leaves', async () => {
  const file = grid({ CLASS: (_, i) => (i < 4 ? 31 : 40 + (i % 2)), LANES: () => 2 });
  const text = new TextDecoder().decode(file.bytes).replace(/^"[^"]*"(?=,"31")/gm, '"I-81 N"');
  const intake = await Intake.read([{ ...file, bytes: new TextEncoder().encode(text) }], intakeContext(EMPTY_PLAN));
  const [{ questions, unusedColumns }] = intake.views();
  expect([questions[0].options[0].effect, unusedColumns]).toEqual([
    'There would be 4 freeway segments (“31”).',
    ['LANES'],
  ]);
  expect(intake.finish().tables[0].rows.map((road) => road.class)).toEqual(
    BLOCKS.map((_, i) => (i < 4 ? 'freeway' : 'local')),
  );
});

it.each(['RTNO', 'Shldr_Rt_T', 'THR'])('takes %s, which spells half a range by chance, for none', async (heading) => {
  const { plan, questions } = await loadAll([grid({ [heading]: (_, i) => 10 + i })]);
  expect([plan.roads[0].right_to, questions]).toEqual([null, []]);
});

describe('levels in words', () => {
  const levelsOf = async (...words: string[]) => {
    const file = grid({ FROM_LEVEL: () => 'At Grade', TO_LEVEL: (_, i) => words[i] ?? 'Ground' });
    return (await loadAll([file])).plan.roads.slice(0, words.length).map((road) => [road.from_level, road.to_level]);
  };

  it('count up and down from the ground', async () => {
    expect(await levelsOf('Overpass', 'Tunnel', 'Second level above', 'Level 3', 'Ask Bob')).toEqual(
      [1, -1, 2, 3, null].map((level) => [0, level]),
    );
  });

  it('are no levels when all are the ground', async () => {
    expect(await levelsOf('Ground')).toEqual([[null, null]]);
  });
});

describe('a question that is answered by leaving a column out', () => {
  it('stays, so that the answer can be changed back', async () => {
    const intake = await Intake.read([grid({ ONEWAY: coded({ B: 0, FT: 1, TF: 2 }) })], intakeContext(EMPTY_PLAN));
    const answer = async (pick: number) => {
      const [{ id, questions }] = intake.views();
      const [view] = await intake.choose(id, questions[0].options.slice(pick)[0].choice);
      return view.questions.map(({ state, options, chosen }) => [state, options[chosen].label]);
    };
    expect(await answer(-1)).toEqual([['answered', 'Leave the column out']]);
    expect(new Set(flows({ roads: intake.finish().tables[0].rows }))).toEqual(new Set(['B']));
    expect(await answer(0)).toEqual([['answered', expect.stringContaining('“2” one-way against')]]);
    expect(flows({ roads: intake.finish().tables[0].rows })).toEqual(TRUE_FLOWS);
  });
});

describe('a city’s own codes', () => {
  it('have no second code for two-way beside B', async () => {
    const file = grid({ ONEWAY: ({ type, across }) => (type !== 'St' || across % 2 ? 'B' : 'F') });
    expect(flows((await loadAll([file])).plan).filter((flow) => flow === 'FT')).toHaveLength(15);
  });

  it('close a line to vehicles, number the ground 13, and say no with an N', async () => {
    const { plan, questions } = await loadAll([
      grid({
        TRAFDIR: ({ flow }, i) => (i ? flow.replace('B', 'TW') : 'NV'),
        FROM_LEVEL: () => 13,
        TO_LEVEL_C: (_, i) => (i ? 13 : 17),
        TWISTED_PA: (_, i) => (i === 5 ? 'Y' : 'N'),
      }),
    ]);
    expect(plan.roads[0]).toMatchObject({ name: 'Ash St', status: 'closed', from_level: 13, to_level: 17 });
    expect(questions).toEqual([]);
  });
});
