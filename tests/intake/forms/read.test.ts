import { read, utils, write } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { Intake, intakeContext } from '../../../src/engine/files';
import { formsWorkbook } from '../../../src/reports/cards/forms';
import { HOUSE, list, response } from '../../analysis/cards/town';
import { box, gridTown } from '../../support/grid-town';
import { addTo, textFile } from '../county';

const town = gridTown();
const cells = (line) => line.split('|').map((cell) => (/^[1-9]\d*$|^0$/.test(cell) ? Number(cell) : cell));

/** A workbook as another program writes it, from rows of cells between bars. */
function workbook(sheets, bookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, lines] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(lines.map(cells)), name);
  return { name: `from the chief.${bookType}`, bytes: new Uint8Array(write(book, { type: 'array', bookType })) };
}

const HEAD = [
  '||Engine||Ladder||Brush||||Other',
  'Incident Type|Run Card ID|Day|Night|Day|Night|Day|Night|Day|Night|Day|Night',
];
const setup = (...rows) => ['Setup', 'Agency:|A|County Box #:|W', ...HEAD, ...rows];
const card = (...rows) => ['Agency|A|Run Card ID|Fire', '|Engine|Truck', ...rows];
const notesOf = ({ report }) => report.tables.flatMap(({ notes }) => notes.map(({ message }) => message)).join('\n');

describe("a chief's forms", () => {
  it.each(['Day.', 'Ｄａｙ', 'Daytime'])('take %s, before Night, as the day and not as a function', async (day) => {
    const lines = setup('TRASH FIRE||3|2').map((line) => line.replace('|Day|', `|${day}|`));
    expect((await addTo(town, workbook({ Setup: lines }))).plan.responses).toEqual([
      response('W', 'TRASH FIRE', { Engine: 3 }),
      response('W', 'TRASH FIRE', { Engine: 2 }, { period: 'night' }),
    ]);
  });

  it.each(['xlsx', 'xls', 'ods'])(
    'are known by their headings in %s, and merged with what the plan has',
    async (bookType) => {
      const others = {
        responses: [response('E;W', 'TRASH FIRE', { Engine: 9 })],
        'run-cards': [...list('Fire', 'Engine', ['Engine 1'], 'A'), ...list('Fire', 'Engine', ['Engine 3'], 'B')],
      };
      const sheets = {
        One: setup(`${HOUSE}-1A|Fire|3|2|1||||||1 Medic, QRS`, `${HOUSE}-2A`, 'Page 2', ...HEAD, 'BRUSH FIRE||||||2|0'),
        Two: card('1|E2|Truck 1', '2', '3|Station 3'),
        Three: ['Agency:|A|County Box #:|W', 'Task Force Name|Run Card ID|Tender', 'Water|Fire|3'],
      };
      const loaded = await addTo(gridTown(others), workbook(sheets, bookType));
      expect(loaded.plan.responses).toEqual([
        response('E', 'TRASH FIRE', { Engine: 9 }),
        response('W', HOUSE, { Engine: 3, Truck: 1, Medic: 1, QRS: 1 }, { run_card: 'Fire' }),
        response('W', HOUSE, { Engine: 2 }, { run_card: 'Fire', period: 'night' }),
        response('W', 'BRUSH FIRE', { Brush: 2 }),
        response('W', 'BRUSH FIRE', { Brush: 0 }, { period: 'night' }),
      ]);
      expect(
        loaded.plan['run-cards'].map((row) => [row.agency, row.function, row.rank, row.unit || row.station].join()),
      ).toEqual(['B,Engine,1,Engine 3', 'A,Engine,1,Engine 2', 'A,Truck,1,Truck 1', 'A,Engine,2,3']);
      expect(loaded.plan['task-forces']).toMatchObject([{ box: ['W'], name: 'Water', counts: { Tanker: 3 } }]);
      expect(notesOf(loaded)).toMatch(/no longer have the box's own response: TRASH FIRE in box W/);
    },
  );

  it('keep a working fire that the plain forms have no row for, and say so', async () => {
    const working = response('W', HOUSE, { Engine: 5 }, { alarm: 'W' });
    const loaded = await addTo(gridTown({ responses: [working] }), workbook({ One: setup(`${HOUSE}-1A||3`) }));
    expect(loaded.plan.responses).toEqual([working, response('W', HOUSE, { Engine: 3 })]);
    expect(notesOf(loaded)).toMatch(/no place for were kept/);
  });

  it("find a box by its agency's own id, and never another agency's", async () => {
    const boxes = [
      box('W', [0, 0, 2, 2], { agency: 'A', agency_box: '1' }),
      box('E', [2, 0, 4, 2], { agency: 'B', agency_box: '1' }),
    ];
    const from = (agency) =>
      addTo(
        gridTown({ boxes }),
        workbook({ One: [`Agency: ${agency}|Agency Box ID:|1|County Box #:`, ...HEAD, 'TRASH FIRE||1'] }),
      );
    expect((await from('B')).plan.responses[0].box).toEqual(['E']);
    await expect(from('C')).rejects.toThrow(/box E of agency B or box W of agency A. Fill in its County Box #/);
  });

  it.each([
    [setup('TRASH FIRE||two'), /“One”, cell C5: “two” is not a number of units/],
    [setup('TRASH FIRE||||||||1'), /cell I5: “1” is in a column with no function/],
    [setup('TRASH FIRE||||||||||2'), /cell K5: “2” under Other is not a count and a function/],
    [setup('TRASH FIRE||1', '||2'), /cell A6: This row has counts but no name/],
    [setup('TRASH FIRE||1', 'Trash Fire||2'), /row 6: Trash Fire is set up twice/],
    [['Agency:|A|County Box #:', ...HEAD, 'TRASH FIRE||1'], /names no box/],
    [card('1|Engine 1', '1|Engine 2'), /two Engine units in place 1/],
    [card('1|Engine 1', '|Engine 2'), /cell B4: “Engine 2” is in a row with no number/],
  ])('are refused whole, at the cell that is wrong: %j', async (rows, message) => {
    const intake = await Intake.read([workbook({ One: rows })], intakeContext(town));
    expect(intake.failures[0].message).toMatch(message);
    expect(intake.finish()).toMatchObject({ forms: [], tables: [] });
  });

  it('are found in a zip and in a sheet saved as CSV, but not in a plain table with the same headings', async () => {
    const { name, bytes } = workbook({ One: setup('TRASH FIRE||1') });
    const zipped = { name: 'submission.zip', bytes: zipSync({ [name]: bytes }) };
    const csv = textFile('one.csv', ...setup('TRASH FIRE||1').map((line) => line.replaceAll('|', ',')));
    for (const file of [zipped, csv])
      expect((await addTo(town, file)).plan.responses).toEqual([response('W', 'TRASH FIRE', { Engine: 1 })]);
    const table = workbook({
      Cards: ['Agency|Run Card ID|Function|Rank|Unit', 'A|Fire|Engine|1|Engine 1', 'A|Fire|Engine|2|Engine 2'],
    });
    expect((await Intake.read([table], intakeContext(town))).views().map((view) => view.forms)).toEqual([undefined]);
    expect((await Intake.read([], intakeContext(town), { forms: [table] })).failures[0].message).toMatch(
      /holds no Box Setup/,
    );
  });

  it("are written in the county's layout, and the extra sheet cannot wipe a setup whose form was deleted", async () => {
    const responses = [
      response('W', HOUSE, { Engine: 3 }),
      response('W', HOUSE, { Engine: 2 }, { period: 'night' }),
      response('W', HOUSE, { Engine: 4 }, { alarm: 'W' }),
    ];
    const plan = gridTown({ responses });
    const book = read(formsWorkbook(plan, ['W', 'E']));
    expect(book.SheetNames).toEqual([
      'Box Setup E',
      'Box Setup W',
      'Run Card',
      'Task Force E',
      'Task Force W',
      'Additional',
    ]);
    const lines = (name) => utils.sheet_to_csv(book.Sheets[name]);
    expect(lines('Box Setup W')).toMatch(
      /County Box #:,W,[^]*,,Engine,,Truck,,Rescue,,Tanker,,Air,,,,,,Other[^]*\nBUILDING-DWELLING-1A,,3,2,.*Additional sheet for working fire/,
    );
    expect(lines('Additional')).toMatch(/\nW,BUILDING-DWELLING,W,day,,4,/);
    book.SheetNames.splice(1, 1);
    const loaded = await addTo(plan, { name: 'forms.xlsx', bytes: new Uint8Array(write(book, { type: 'array' })) });
    expect(loaded.plan.responses).toEqual(responses);
    expect(notesOf(loaded)).toMatch(/the form that they belong to is gone/);
  });
});

describe("Lancaster's form", () => {
  it('reads lines marked for airports as their own types, and a column of staff as no function', async () => {
    const lines = setup(
      'AIRCRAFT FIRE-1A (for airports)||4||||12',
      'AIRCRAFT FIRE-2A (for airports)||6',
      'AIRCRAFT IN DISTRESS (for airports)||2',
    );
    const loaded = await addTo(town, workbook({ Setup: lines.map((line) => line.replace('Brush', 'Staff')) }));
    expect(loaded.plan.responses).toEqual([
      response('W', 'AIRCRAFT FIRE', { Engine: 4 }),
      response('W', 'AIRCRAFT FIRE', { Engine: 6 }, { alarm: '2' }),
      response('W', 'AIRCRAFT IN DISTRESS', { Engine: 2 }),
    ]);
    expect(notesOf(loaded)).toContain('count no function were left out: “Staff”');
  });

  it("has the Run Card's eleven functions", () => {
    const { Sheets, SheetNames } = read(formsWorkbook(town, ['W']));
    const rows = utils.sheet_to_json(Sheets[SheetNames.find((name) => name.startsWith('Run Card'))], { header: 1 });
    expect(
      rows
        .find(([first]) => first === '#')
        .slice(1, 12)
        .join(),
    ).toBe('Engine,Truck,Rescue,Tanker,Air,Boat,Brush,Foam,Squad,Fire Police,GFU');
  });

  it('is written with each higher-alarm line that the county prints', () => {
    const { Sheets } = read(formsWorkbook(town, ['W']));
    const labels = utils.sheet_to_json(Sheets['Box Setup W'], { header: 1 }).map(([label]) => label ?? '');
    const higher = labels.filter((label) => /-[2-4]A$/.test(label));
    // 11 types that are no building have a second alarm, and a derailment a second and a third.
    expect(higher.filter((label) => !label.startsWith('BUILDING-'))).toHaveLength(13);
    expect(higher.filter((label) => /CHIMNEY|SILO|DERAIL/.test(label))).toEqual([
      'BUILDING-SILO-2A',
      'BUILDING-SILO-3A',
      'TRAIN DERAILMENT-2A',
      'TRAIN DERAILMENT-3A',
    ]);
  });
});
