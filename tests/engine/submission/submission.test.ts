import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { otherChanges } from '../../../src/analysis/submission/other-changes';
import { submissionOf } from '../../../src/analysis/submission/submission';
import { unpackProposal } from '../../../src/formats/plan-file/proposal-files';
import { loadOverlay } from '../../../src/geo/overlay';
import { newRow } from '../../../src/plan/schema';
import { submissionReport } from '../../../src/reports/submission/document';
import { boxesMeetingAt, townWithGuide } from '../../analysis/submission/towns';
import { engineOn } from '../../support/engine';
import { box, lonLat, planOf } from '../../support/grid-town';
import { pdfText } from '../../support/pdf';

const TERMS = { agency: 'B', submitted: '2027-01-15', effective: '' };

const special = (id, name, x, y) => newRow('special-boxes', { box: id, name, community: 'Grid', ...lonLat(x, y) });
const TOWN = townWithGuide({
  'special-boxes': [special('S1', 'Zion Home', 3.5, 1), special('S2', 'Ash School', 1.7, 1)],
});

function proposing(plan, tables) {
  const engine = engineOn(plan);
  const edits = Object.entries(tables).map(([role, rows]) => ({ kind: 'replace-table', role, rows }));
  engine.apply({ label: 'redraw', proposal: 'West end', edits });
  return engine;
}

async function unzipped(engine, question) {
  const files = [];
  for (const { name } of (await engine.ask('submission.outline', question)).files) {
    files.push(await engine.ask('submission.file', question, name));
  }
  return unzipSync(await engine.ask('submission.zip', files));
}

function rowsOf(bytes) {
  const book = read(bytes);
  return utils.sheet_to_json(book.Sheets[book.SheetNames[0]]);
}

/** All that the PDF is given to print, its maps' lettering too. */
async function printed(before, after, terms = TERMS) {
  const db = await engineOn(before).database();
  return JSON.stringify(submissionReport(db, submissionOf(db, await loadOverlay(), [before, after], terms), []));
}

describe('a submission', () => {
  it('is one zip, whose files all tell of the same change', async () => {
    const zip = await unzipped(proposing(TOWN, { boxes: boxesMeetingAt(1.5) }), TERMS);
    expect(Object.keys(zip)).toEqual([
      ...['Box change submission.pdf', 'Forms.xlsx', 'Run cards.xlsx', 'Station miles.xlsx', 'Street listing.xlsx'],
      ...['Special boxes.xlsx', 'Guide.xlsx', 'Guide changes.xlsx', 'Boxes.geojson', 'Boxes shapefile.zip'],
      'Proposal.boxcard-proposal',
    ]);
    expect(await pdfText(zip['Box change submission.pdf'])).toMatch(/Delete Ash St 100 299.*Insert Ash St 100 249/s);
    expect(read(zip['Forms.xlsx']).SheetNames.join()).toMatch(/Setup.*Card.*Task/);
    expect(
      rowsOf(zip['Guide changes.xlsx']).map((row) => [row.action, row.street, row.low, row.high, row.box]),
    ).toEqual([
      ['delete', 'Ash St', 100, 299, 'W'],
      ['insert', 'Ash St', 100, 249, 'W'],
      ['insert', 'Ash St', 250, 299, 'E'],
      ['delete', 'Third Ave', 101, 299, 'W'],
      ['insert', 'Third Ave', 101, 299, 'E'],
    ]);
    expect(rowsOf(zip['Guide.xlsx']).map((row) => row.box)).toEqual(['W', 'E', 'E', 'E', 'E']);
    expect(rowsOf(zip['Street listing.xlsx'])[1]).toMatchObject({ odd_low: 251, even_high: 298, box: 'E', was: 'W' });
    expect(rowsOf(zip['Special boxes.xlsx']).map(({ name, within, change }) => [name, within, change])).toEqual([
      ['Ash School', 'E', 'Was in W'],
      ['Zion Home', 'E', undefined],
    ]);
    // Box E's centre is now at Fourth Ave and Birch St: two blocks from stations 2 and 3, and three from station 1.
    const miles = rowsOf(zip['Station miles.xlsx']).filter((row) => row.box === 'E');
    expect(Object.fromEntries(miles.map((row) => [row.station, row.miles]))).toEqual({ 1: 3, 2: 2, 3: 2 });

    const { features } = JSON.parse(strFromU8(zip['Boxes.geojson']));
    expect(features.map(({ properties }) => [properties.box, properties.effective])).toEqual([
      ['E', '2027-03-16'],
      ['W', '2027-03-16'],
    ]);
    expect(Math.min(...features[0].geometry.coordinates.flat(3).filter((n) => n > 9))).toBeCloseTo(
      lonLat(1.5, 0).lon,
      6,
    );
    const shapefile = unzipSync(zip['Boxes shapefile.zip']);
    expect(Object.keys(shapefile)).toEqual(
      expect.arrayContaining(['boxes.shp', 'boxes.shx', 'boxes.dbf', 'boxes.prj']),
    );
    expect(new DataView(shapefile['boxes.dbf'].buffer).getUint32(4, true)).toBe(2);
    expect(unpackProposal({ name: 'p', bytes: zip['Proposal.boxcard-proposal'] }).name).toBe('West end');
  });

  it('with no changes gives the present cards and maps, and nothing to sign', async () => {
    const outline = await engineOn(TOWN).ask('submission.outline', TERMS);
    expect(outline).toMatchObject({ notice: null, changed: [], guideDeletions: 0 });
    expect(outline.headline).toBe('Agency B has 1 area box and 1 special box. Nothing is being changed.');
    const text = await printed(TOWN, TOWN);
    for (const part of ['Box map', 'Miles to box E', 'Miles to box S1', 'Run cards']) expect(text).toContain(part);
    for (const part of ['Authorization', 'Miles to box W']) expect(text).not.toContain(part);
  });

  it("prints the preset's authorization, and the warning only when notice is short", async () => {
    const under = (preset, effective) => {
      const before = { ...TOWN, settings: { ...TOWN.settings, preset } };
      return printed(before, { ...before, boxes: boxesMeetingAt(1.5) }, { ...TERMS, effective });
    };
    const lancaster = await under('Lancaster', '2027-03-16');
    expect(lancaster).toContain('Fire chief: signature');
    expect(lancaster).toContain('I agree to the changes to box W');
    expect(lancaster).not.toMatch(/Municipal official|Short notice|numbering/);
    const cumberland = await under('Cumberland', '2027-03-15');
    for (const part of ['{"text":"Grid"}', 'Municipal official: signature', 'Who may make later changes']) {
      expect(cumberland).toContain(part);
    }
    expect(cumberland).toContain('gives 59 days of notice');
    expect(cumberland).toContain('Box E breaks the county’s numbering');
  });

  it("leaves out another agency's unrelated change, and says so", async () => {
    const [west, east] = TOWN.boxes;
    const engine = proposing(TOWN, {
      boxes: [{ ...west, name: 'Old town' }, east],
      responses: [newRow('responses', { box: ['E'], incident_type: 'DEFAULT', counts: { Engine: 2 } })],
    });
    const outline = await engine.ask('submission.outline', TERMS);
    expect(outline.changed.map(({ box: id, changes }) => [id, changes])).toEqual([['E', ['Box setup changed']]]);
    expect(outline.warnings).toEqual([
      'Changes to box W are left out. They need a submission of their own from Agency A.',
    ]);
    expect(outline.files.map(({ name }) => name).join()).not.toMatch(/Proposal|Guide changes/);
    await expect(engine.ask('submission.outline', { ...TERMS, agency: '' })).rejects.toThrow(
      /Name the agency.*(A or B|B or A)/,
    );
  });

  it('tells a split from a renumbering, and warns of a gap', async () => {
    const [west] = TOWN.boxes;
    const boxes = [
      { ...west, box: 'W2' },
      box('E', [2, -0.5, 3, 2.5], { agency: 'B' }),
      box('F', [3, -0.5, 3.8, 2.5], { agency: 'B' }),
    ];
    const engine = proposing(TOWN, { boxes });
    const changesOf = ({ changed }) => Object.fromEntries(changed.map((one) => [one.box, one.changes[0]]));
    const outline = await engine.ask('submission.outline', TERMS);
    expect(changesOf(outline)).toEqual({ E: 'Gives land to F and no box', F: 'New, with land from E' });
    expect(outline.warnings).toContain('Part of Ash St, Birch St, Cedar St and Fifth Ave is in no box.');
    expect(changesOf(await engine.ask('submission.outline', { ...TERMS, agency: 'a' }))).toEqual({
      W: 'Renumbered to W2',
      W2: 'Renumbered from W',
    });
  });

  it('says in one line that a setup follows a split, and still lists a real edit', () => {
    const row = (boxes, incident_type, Engine) =>
      newRow('responses', { box: boxes, incident_type, counts: { Engine } });
    const setup = (boxes) => ['DEFAULT', 'BARN', 'SILO'].map((type) => row(boxes, type, 2));
    const before = { ...TOWN, responses: [...setup(['W', 'E']), row(['*'], 'DEFAULT', 1)] };
    const after = { ...before, responses: [...setup(['W', 'E', 'F']), row(['*'], 'DEFAULT', 3)] };
    expect(otherChanges(before, after).map(({ title, change }) => [title, change])).toEqual([
      ['Responses of boxes E and W', 'extended to box F'],
      ['Response of the county: DEFAULT, alarm 1, day', 'Engine 1 → 3'],
    ]);
  });

  it('prints the arrow of a change, and a name with an ʻokina', async () => {
    const responses = (Engine) => [newRow('responses', { box: ['E'], incident_type: 'DEFAULT', counts: { Engine } })];
    const engine = proposing({ ...TOWN, name: 'Kaʻū', responses: responses(1) }, { responses: responses(3) });
    const text = await pdfText((await engine.ask('submission.file', TERMS, 'Box change submission.pdf')).bytes);
    expect(text).toMatch(/Plan Kaʻū.*Engine 1 → 3/s);
  });

  it('refuses an unknown agency, and a plan with no boxes', async () => {
    await expect(engineOn(TOWN).ask('submission.outline', { ...TERMS, agency: 'Z' })).rejects.toThrow(
      'No box has the home agency "Z". Choose A or B.',
    );
    await expect(engineOn(planOf({ roads: TOWN.roads })).ask('submission.outline', TERMS)).rejects.toThrow(
      /nothing to submit/,
    );
  });
});
