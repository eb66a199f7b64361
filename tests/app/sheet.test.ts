import { expect, it } from 'vitest';
import { movePlace, togglePlace } from '../../src/app/boxes/cards/order';
import { clipboardText, filledDown, parseClipboard, pastedInto } from '../../src/app/ui/sheet/cells';

const brief = (cells) => cells.map(({ row, column, text }) => `${row},${column}=${text}`).join(' ');

it('reads the clipboard as Excel writes it, with blanks in their places', () => {
  expect(parseClipboard('\t3\t\r\n"a\t""b"""\t5" hose\t1\r\n')).toEqual([
    ['', '3', ''],
    ['a\t"b"', '5" hose', '1'],
  ]);
  expect(parseClipboard('1\n\n2')).toEqual([['1'], [''], ['2']]);
});

it('copies text that a spreadsheet does not run, and that pastes back the same', () => {
  const rows = [['=1+1', 'a"b', '']];
  expect(clipboardText(rows)).not.toMatch(/^=/);
  expect(parseClipboard(clipboardText(rows))).toEqual(rows);
});

it('repeats a pasted block over a selection that it divides, and otherwise pastes it once', () => {
  expect(brief(pastedInto({ top: 1, bottom: 2, left: 0, right: 0 }, [['a', 'b']]))).toBe('1,0=a 1,1=b 2,0=a 2,1=b');
  expect(brief(pastedInto({ top: 0, bottom: 2, left: 3, right: 3 }, [['a'], ['b']]))).toBe('0,3=a 1,3=b');
});

it('fills down from the top of a selection, or from the row above a single one', () => {
  const textAt = ({ row }) => `r${row}`;
  expect(brief(filledDown({ top: 1, bottom: 3, left: 0, right: 0 }, textAt))).toBe('2,0=r1 3,0=r1');
  expect(brief(filledDown({ top: 2, bottom: 2, left: 0, right: 0 }, textAt))).toBe('2,0=r1');
  expect(filledDown({ top: 0, bottom: 0, left: 0, right: 0 }, textAt)).toEqual([]);
});

it('lists every unit down to one that is moved, and puts an unlisted one back by its miles', () => {
  const places = [3, 1, 2, 4].map((miles, i) => ({ miles, listed: i === 0 }));
  const shown = (next) => next.map(({ miles, listed }) => `${miles}${listed ? '*' : ''}`).join(' ');
  expect(shown(movePlace(places, 3, 2))).toBe('3* 1* 4* 2');
  expect(shown(movePlace(places, 2, 0))).toBe('2* 3* 1 4');
  expect(shown(togglePlace(places, 0))).toBe('1 2 3 4');
  expect(shown(togglePlace(places, 3))).toBe('3* 4* 1 2');
});
