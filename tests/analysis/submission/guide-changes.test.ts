import { describe, expect, it } from 'vitest';
import { guideChanges, guideWith } from '../../../src/analysis/submission/guide-changes';
import { gridTown } from '../../support/grid-town';
import { boxesMeetingAt, guideRow, townWithGuide } from './towns';

const text = ({ street, low, high, parity, esn, box }) => `${street} ${low}-${high} ${parity} ${esn} ${box}`;
const actions = (changes) =>
  changes.flatMap(({ deleted, inserted }) => [
    ...deleted.map((row) => `- ${text(row)}`),
    ...inserted.map((row) => `+ ${text(row)}`),
  ]);

describe("the guide's deletions and insertions", () => {
  const before = townWithGuide();

  it('splits the row that the border crosses, and reassigns the one that it passes', () => {
    const changes = guideChanges(before, { ...before, boxes: boxesMeetingAt(1.5) });
    expect(actions(changes)).toEqual([
      '- Ash St 100-299 B 1 W',
      '+ Ash St 100-249 B 1 W',
      '+ Ash St 250-299 B 2 E',
      '- Third Ave 101-299 O 1 W',
      '+ Third Ave 101-299 O 2 E',
    ]);
    expect(guideWith(before, changes).map(text)).toEqual([
      'Ash St 100-249 B 1 W',
      'Ash St 250-299 B 2 E',
      'Ash St 300-499 B 2 E',
      'Third Ave 100-298 E 2 E',
      'Third Ave 101-299 O 2 E',
    ]);
  });

  it('leaves alone a row that was already wrong', () => {
    const wrong = { ...before, guide: [...before.guide, guideRow('Fifth Ave', 100, 299, 'B', 'W')] };
    const changes = guideChanges(wrong, { ...wrong, boxes: boxesMeetingAt(1.5) });
    expect(actions(changes).filter((line) => line.includes('Fifth'))).toEqual([]);
    expect(guideWith(wrong, changes).map(text)).toContain('Fifth Ave 100-299 B 1 W');
  });

  it('has the rows that were added, corrected or removed by hand', () => {
    const wrong = { ...before, guide: [...before.guide, guideRow('Fifth Ave', 100, 299, 'B', 'W')] };
    const guide = [
      ...before.guide.slice(1),
      guideRow('Fifth Ave', 100, 299, 'B', 'E'),
      guideRow('New Ln', 1, 9, 'O', 'W'),
    ];
    expect(actions(guideChanges(wrong, { ...wrong, guide }))).toEqual([
      '- Ash St 100-299 B 1 W',
      '- Fifth Ave 100-299 B 1 W',
      '+ Fifth Ave 100-299 B 2 E',
      '+ New Ln 1-9 O 1 W',
    ]);
  });

  it('works from the ranges where there is no guide', () => {
    const [was, now] = [2, 1].map((x) => gridTown({ boxes: boxesMeetingAt(x) }));
    expect(actions(guideChanges(was, now)).filter((line) => line.includes('Ave'))).toEqual([
      '- Second Ave 100-298 E 1 W',
      '+ Second Ave 100-298 E 2 E',
      '- Third Ave 101-299 O 1 W',
      '+ Third Ave 101-299 O 2 E',
    ]);
  });
});
