import { describe, expect, it } from 'vitest';
import { planFromFiles, planToFiles } from '../../../src/formats/plan-file';
import { packProposal, unpackProposal } from '../../../src/formats/plan-file/proposal-files';
import { isProposalFile } from '../../../src/formats/plan-file/proposal-kind';
import { storeChange } from '../../../src/plan/proposals/store-change';
import { borderAt, update } from '../../support/addressed-town';
import { gridTown } from '../../support/grid-town';

const edits = [
  ...borderAt(3),
  update('stations', 0, { lat: 0.5 }),
  { kind: 'settings', values: { preset: 'Lycoming' } },
];
const stored = storeChange(gridTown(), { label: 'move the border', proposal: 'Révision', edits });
const [proposal] = stored.proposals;
const text = new TextDecoder().decode(packProposal(proposal));
const read = (content) => unpackProposal({ name: 'sent.boxcard-proposal', bytes: Buffer.from(content) });

describe("a proposal's file", () => {
  it('is small, and gives the proposal back, however an editor has saved it', () => {
    expect(text.length).toBeLessThan(2500);
    const pretty = `\ufeff${JSON.stringify(JSON.parse(text), null, 2)}`;
    for (const content of [text, pretty, Buffer.from(pretty, 'utf16le')]) {
      expect(isProposalFile('attachment.txt', Buffer.from(content))).toBe(true);
      expect(read(content)).toEqual(proposal);
    }
  });

  it.each([
    ['"version":1', '"version":2', 'Update Boxcard'],
    ['"boxcard-proposal"', '"boxcard"', 'some other kind of file'],
    ['"name":"Révision"', '"name":" "', '"name" is missing'],
    ['"stations":', '"sirens":', '"tables.sirens" is unknown'],
    ['"agency":"A"', '"colour":"A"', 'colour" is unknown'],
    ['"lat":0.5', '"lat":95', '"tables.stations.added.0.lat"'],
    ['"box":"W"', '"box":7', '"tables.boxes.removed.0.box"'],
    ['"area":[[[', '"area":[[["x",', '"tables.boxes.removed.0.area.0.0"'],
    ['"preset":"Lycoming"', '"preset":"Atlantis"', 'no policy preset "Atlantis"'],
    ['"preset":"Lycoming"', '"policy":null', '"settings.after.policy"'],
  ])('is refused when %s becomes %s', (good, bad, message) => {
    expect(text).toContain(good);
    expect(() => read(text.replace(good, bad))).toThrow(expect.objectContaining({ name: 'InputError' }));
    expect(() => read(text.replace(good, bad))).toThrow(message);
  });

  it('is refused when cut short, empty, or past the limit', () => {
    for (const length of [0, 10, text.length - 5]) expect(() => read(text.slice(0, length))).toThrow('cut short');
    expect(() => unpackProposal({ name: 'big', bytes: new Uint8Array(101 * 2 ** 20) })).toThrow('over 100 MB');
  });
});

it("names the fault in a plan's proposals", () => {
  const files = planToFiles(stored).map(({ name, bytes }) => ({
    name,
    bytes: Buffer.from(Buffer.from(bytes).toString().replace('"openProposal":"R', '"openProposal":"X')),
  }));
  expect(() => planFromFiles(files)).toThrow('proposals.json is damaged: its open proposal is not in it');
});
