import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { partOfRange } from '../../src/intake/rows/ranges';
import { parseAlarm, parsePeriod } from '../../src/intake/values/alarms';
import { cleanCell } from '../../src/intake/values/cells';
import { parseCoordinate, parseCoordinatePair } from '../../src/intake/values/degrees';
import { functionOfUnit } from '../../src/plan/unit-names';
import { parseFunctionHeading, splitUnits } from '../../src/intake/values/functions';
import { parseHouseNumber, parseNumber, splitStreetAddress } from '../../src/intake/values/numbers';
import { parseRoadKind } from '../../src/intake/values/road-kinds';
import { ordinal } from '../../src/plan/words';

const holds = <Values extends [unknown, ...unknown[]]>(property: fc.IProperty<Values>) =>
  fc.assert(property, { seed: 3, numRuns: 200 });

describe('numbers', () => {
  it('are read as several countries write them', () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN');
    holds(
      fc.property(fc.integer({ min: -1e9, max: 1e9 }), locales, (hundredths, locale) => {
        const text = (hundredths / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
        return parseNumber(text) === hundredths / 100;
      }),
    );
  });

  it('are not guessed when the comma could be either', () => {
    expect([parseNumber('1,234'), parseNumber('1,234', 'decimal'), parseNumber('1,234', 'thousands')]).toEqual([
      null,
      1.234,
      1234,
    ]);
  });

  it('come apart from their street and suffix', () => {
    const suffixes = fc.constantFrom(['', ''], ['A', 'A'], ['-B', 'B'], [' 1/2', '1/2'], ['½', '1/2']);
    holds(
      fc.property(
        fc.integer({ min: 1, max: 99999 }),
        suffixes,
        fc.constantFrom('Main St', '17 Aly', 'S St'),
        (number, [written, suffix], street) => {
          expect(splitStreetAddress(`${number}${written} ${street}`)).toEqual({ prefix: '', number, suffix, street });
        },
      ),
    );
  });
});

describe('angles', () => {
  it('are read in degrees, minutes and seconds with any marks', () => {
    const forms = fc.constantFrom('D°M\'S"H', 'H D M S', 'D° M′ S″ H', 'D:M:S H', 'D-M-SH');
    holds(
      fc.property(
        fc.nat(179),
        fc.nat(59),
        fc.nat(599),
        fc.constantFrom(...'NSEW'),
        forms,
        (degrees, minutes, tenths, side, form) => {
          const parts: Record<string, unknown> = { D: degrees, M: minutes, S: tenths / 10, H: side };
          const wanted = (degrees + minutes / 60 + tenths / 36000) * ('SW'.includes(side) ? -1 : 1);
          expect(parseCoordinate(form.replace(/[DMSH]/g, (key) => String(parts[key])))).toBeCloseTo(wanted, 9);
        },
      ),
    );
  });

  it.each(['40 61 00', '-76 20 E', 'N40W', '40.5 30', ''])('refuses "%s"', (text) =>
    expect(parseCoordinate(text)).toBeNull(),
  );
});

describe('units', () => {
  const names = fc.constantFrom(
    ['Engine ', 'Engine'],
    ['ENG', 'Engine'],
    ['E', 'Engine'],
    ['Ladder ', 'Truck'],
    ['Tower ', 'Truck'],
    ['Tender ', 'Tanker'],
  );
  const unit = fc
    .tuple(names, fc.stringMatching(/^\d{1,2}(-\d)?$/))
    .map(([[prefix, fn], number]) => ({ name: prefix + number, fn }));

  it('come out of a list in order, with their functions', () => {
    holds(
      fc.property(
        fc.array(unit, { maxLength: 6 }),
        fc.constantFrom(',', ', ', ';', ' ', ' > ', ' & ', '/', '\n'),
        (units, gap) => {
          const read = splitUnits(units.map(({ name }) => name).join(gap));
          expect(read.map((name) => ({ name, fn: functionOfUnit(name) }))).toEqual(units);
        },
      ),
    );
  });

  it('are ranked by their headings', () => {
    holds(
      fc.property(fc.integer({ min: 1, max: 30 }), (rank) => {
        for (const heading of [
          `${ordinal(rank)} Engine`,
          `ENG${rank}`,
          `Engine_${rank}`,
          `${ordinal(rank)} Due Engine`,
        ]) {
          expect(parseFunctionHeading(heading)).toEqual({ function: 'Engine', rank, period: null });
        }
      }),
    );
  });
});

it('shares out a range so that each number is in exactly one part', () => {
  const numbersOf = ({ from, to, parity }: ReturnType<typeof partOfRange>): number[] => {
    if (from === null || to === null) return [];
    const all = Array.from({ length: Math.abs(to - from) + 1 }, (_, i) => from + i * Math.sign(to - from));
    return parity === 'B' || from % 2 !== to % 2 ? all : all.filter((number) => number % 2 === from % 2);
  };
  const end = fc.integer({ min: 1, max: 200 });
  holds(
    fc.property(end, end, fc.array(fc.nat(100), { maxLength: 4 }), (from, to, cuts) => {
      const range = { prefix: '', from, to, parity: '' as const };
      const shares = [0, ...cuts.map((cut) => cut / 100).sort((a, b) => a - b), 1];
      expect(shares.slice(1).flatMap((share, i) => numbersOf(partOfRange(range, shares[i], share)))).toEqual(
        numbersOf(range),
      );
    }),
  );
});

it('reads codes', () => {
  expect(['A15', 'A63', 'A51', 'A71', 'A74', 'motorway_link', 'R1011', '7'].map(parseRoadKind)).toEqual([
    'freeway',
    'ramp',
    'rough',
    'path',
    'service',
    'ramp',
    'not-a-road',
    null,
  ]);
  expect(['1', '2nd', 'Third Alarm', '4A', 'working fire', '6'].map(parseAlarm)).toEqual([
    '1',
    '2',
    '3',
    '4',
    'W',
    null,
  ]);
  expect(['Day', 'N', 'both', '', 'noon'].map(parsePeriod)).toEqual(['day', 'night', '', '', null]);
  expect(['Pen\u0303a', 'Ｅ１', '<Null>'].map(cleanCell)).toEqual(['Peña', 'E1', '']);
});

it('gives a finite number or null for any text', () => {
  holds(
    fc.property(fc.string({ unit: fc.constantFrom(...'0199.,-+e °\'"NW()/') }), (text) => {
      const values = [
        parseNumber(text),
        parseCoordinate(text),
        parseHouseNumber(text)?.number,
        ...(parseCoordinatePair(text) ?? []),
      ];
      return values.every((value) => value === null || value === undefined || Number.isFinite(value));
    }),
  );
});
