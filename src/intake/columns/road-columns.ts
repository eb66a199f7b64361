import { parseMark } from '../values/cells';
import { parseHouseNumber, parseInteger } from '../values/numbers';
import { parseOneWay, parseParity, parseRoadClass } from '../values/road-codes';
import { COMMUNITY, ESN, headingKey, ZIP } from './headings';
import type { Picker } from './picker';
import { hasLetters } from './profile';
import { pickAliases, pickStreet } from './street';

const SIDES = { left: '(l|lt|lf|lft|le|left)', right: '(r|rt|rg|rgt|rht|ri|right)' };
const ENDS = { from: '(from|frm|fro|fr|f|start|begin|beg)', to: '(to|t|end)' };
const EXTREMES = { from: '(low|lo|min)', to: '(high|hi|max)' };
const FILLER = 'address|addres|addr|adrs|add|adr|ad|a|range|rng|number|num|no|hn|house|block|blk';

/** The numbers on the houses come before the numbers that a block could hold. */
const RANGE_KINDS = [FILLER, `${FILLER}|actual|act`, `${FILLER}|potential|poten|pot|theoretical|theo|p|msag|cad|geo`];

function rangeNames(side: string, end: 'from' | 'to'): string[] {
  return [ENDS[end], EXTREMES[end]].flatMap((word) =>
    RANGE_KINDS.map((kind) => {
      const filler = `(${kind}){0,2}`;
      return `${filler}(${side}${filler}${word}|${word}${filler}${side})${filler}`;
    }),
  );
}

const isRangeEnd = (cell: string): boolean => parseInteger(cell) !== null || parseHouseNumber(cell) !== null;
const isHouseNumber = (cell: string): boolean => (parseHouseNumber(cell)?.number ?? 0) > 0;

function pickRanges(picker: Picker): void {
  for (const [side, pattern] of Object.entries(SIDES)) {
    for (const end of ['from', 'to'] as const) {
      let names = rangeNames(pattern, end);
      // The last letter of `ToAddr` is the right side only where there is also a `ToAddL`.
      const mirrored = picker.layer.columns.some((column) => headingKey(column).endsWith('addl'));
      if (side === 'right' && !mirrored) names = names.map((name) => `(?!(from|fr|f|to|t|low|high)addr$)(${name})`);
      picker.pick(`${side}_${end}`, { names, fits: isRangeEnd, telling: isHouseNumber, insist: true, decisive: true });
    }
  }
}

function pickSides(picker: Picker, field: string, names: string[], fits: (cell: string) => unknown): void {
  for (const [side, pattern] of Object.entries(SIDES)) {
    const sided = names.map((name) => `${pattern}(${name})|(${name})${pattern}`);
    // One column serves both sides where a layer does not tell them apart.
    picker.pick(`${side}_${field}`, { names: field === 'parity' ? sided : [...sided, ...names], fits, shared: true });
  }
}

export function pickRoadColumns(picker: Picker): void {
  pickRanges(picker);
  pickSides(picker, 'parity', ['parity|par|oe|oddeven'], parseParity);
  pickSides(picker, 'community', COMMUNITY, hasLetters);
  pickSides(picker, 'zip', [ZIP], (cell) => /^\d/.test(cell));
  pickSides(picker, 'esn', [ESN], (cell) => /\d/.test(cell));
  picker.pick('oneway', {
    names: [
      '(is|st|street|rd|road)?(one|1)way(dir|direction|code|cd|flag|ind)?',
      '(travel|trav|traffic|traf|flow)(dir|direction|flow)|(dir|direction)(of)?(travel|trav|flow)|flow|ow',
      'direction|directionality|dir',
    ],
    // A bare N is north as often as it is no.
    fits: (cell) => parseOneWay(cell) && !/^n$/i.test(cell),
    telling: (cell) => parseOneWay(cell) !== 'B',
    insist: true,
    decisive: true,
  });
  picker.pick('class', {
    names: [
      'roadclass|mtfcc',
      'c?fcc(code)?|highway',
      '(rd|road|st|street|func|functional|fun|f|route|cart|carto)?(class|cls|classification)(code|name|desc)?',
      '(rd|road|route|feature|seg|segment)?(type|category|cat)',
    ],
    // `Street`, `Hwy` and `Trail` alone are the ends of names, not classes.
    fits: (cell) => parseRoadClass(cell) && !/^(street|hwy)$/i.test(cell),
  });
  for (const [end, word] of Object.entries(ENDS)) {
    const level = '(level|lev|lvl|zlev|zlevel|z|elev|elevation)';
    const isLevel = (cell: string): boolean => Math.abs(parseInteger(cell) ?? Infinity) < 10;
    picker.pick(`${end}_level`, { names: [`${word}${level}|${level}${word}`], fits: isLevel });
  }
  picker.pick('closed_to', { names: [] });
  picker.pick('is_road', { names: ['road(flg|flag)'], fits: (cell) => parseMark(cell) !== null });
  pickStreet(picker, 'name');
  pickAliases(picker);
}
