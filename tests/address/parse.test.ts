import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { communityFits, streetKey } from '../../src/address/names';
import { parseCoordinates } from '../../src/address/text/coordinates';
import { parseAddress } from '../../src/address/text/parse';

const SEEDED = { seed: 911, numRuns: 300 };

describe('parseAddress', () => {
  it.each([
    ['208 1/2 Mill Rd', { number: 208, suffix: '1/2', street: 'MILL RD' }],
    ['208½ Mill Rd', { number: 208, suffix: '1/2', street: 'MILL RD' }],
    ['208-A Mill Rd Apt 4', { number: 208, suffix: 'A', street: 'MILL RD', unit: 'APT 4' }],
    ['208 B Mill Rd', { suffix: 'B', street: 'MILL RD' }],
    ['208 B St', { suffix: '', street: 'B ST' }],
    ['208 E Main St', { suffix: '', street: 'E MAIN ST' }],
    ['5 17 Aly', { number: 5, street: '17 ALY' }],
    ['12 Canal Street Pike Elm Twp PA 17500', { street: 'CANAL STREET PIKE', places: ['ELM TWP'], zip: '17500' }],
    ['40 N St Marys Rd', { street: 'N ST MARYS RD' }],
    ['40 Oak Ave St Paul MN', { street: 'OAK AVE', places: ['ST PAUL'], state: 'MN' }],
    ['40 Oak Ln Avon CT', { street: 'OAK LN', state: 'CT' }],
    ['40 County Road JJ, Elm', { street: 'COUNTY ROAD JJ' }],
    ['40 W Loop 12', { street: 'W LOOP 12' }],
    ['40 Avenue of the Pines', { street: 'AVENUE OF THE PINES' }],
    ['40 Oak St No 7', { street: 'OAK ST', unit: 'NO 7' }],
    ['N12W3456 Oak Ln', { prefix: 'N12W', number: 3456, street: 'OAK LN' }],
    ['Apt 4, 40 Oak St', { number: 40, street: 'OAK ST' }],
    ['Two Elm Plaza, 40 Oak St', { number: 40, street: 'OAK ST' }],
  ])('reads %s', (text, parts) => expect(parseAddress(text)).toMatchObject(parts));

  it.each(['', 'Rt 30', 'Oak St', 'PO Box 12'])('finds no house in "%s"', (text) =>
    expect(parseAddress(text)).toBeNull(),
  );

  it('gives back the parts that an address was written from, in any case and punctuation', () => {
    const from = fc.constantFrom<string[]>;
    const parts = fc.record({
      number: fc.integer({ min: 1, max: 99_999 }),
      suffix: from('', 'A', ' 1/2'),
      direction: from('', 'N ', 'SOUTH ', 'NW '),
      name: from('OAK', 'OLD MILL', '3RD', 'ST JOHNS', 'MARTIN LUTHER KING', 'PARK'),
      type: from('ST', 'ROAD', 'AVE', 'PIKE', 'CT'),
      unit: from('', ' APT 4', ' # 2B', ' SUITE 100'),
      town: from('', ', ELM', ' ELM TWP', ', WEST ELM BORO, PA 17500', ' ELM PA 17500-1234'),
      dress: fc.constantFrom(
        (text: string) => text,
        (text: string) => text.toLowerCase(),
        (text: string) => ` ${text.replaceAll(' ', '  ')}.`,
      ),
    });
    fc.assert(
      fc.property(parts, ({ number, suffix, direction, name, type, unit, town, dress }) => {
        const street = `${direction}${name} ${type}`;
        const parsed = parseAddress(dress(`${number}${suffix} ${street}${unit}${town}`));
        expect(parsed).toMatchObject({ number, suffix: suffix.trim(), street, unit: unit.trim() });
      }),
      SEEDED,
    );
  });

  it('gives nothing, or a whole number and a street, for any text', () => {
    const word = fc.oneof(
      fc.constantFrom(...'12 # , N ST APT RT 1/2 NO FL AVE B 17500 OF'.split(' ')),
      fc.string({ unit: 'binary' }),
    );
    fc.assert(
      fc.property(fc.array(word), (words) => {
        const parsed = parseAddress(words.join(' '));
        return parsed === null || (Number.isInteger(parsed.number) && parsed.street !== '');
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});

describe('names', () => {
  it.each([
    ['First Avenue', '1st Ave'],
    ['1 Av.', '1st Ave'],
    ["Saint John's Road", 'ST JOHNS RD'],
    ['US-30', 'U.S. Highway 30'],
    ['North La Salle Street', 'N LaSalle St'],
  ])('%s is %s', (a, b) => expect(streetKey(a)).toBe(streetKey(b)));

  it.each([
    ['S St', 'South St'],
    ['N Main St', 'S Main St'],
    ['Main St', 'Main St Ext'],
    ['US 30', 'PA 30'],
  ])('%s is not %s', (a, b) => expect(streetKey(a)).not.toBe(streetKey(b)));

  it('keeps a township and a borough apart', () => {
    expect(communityFits('Elm Twp', 'Township of Elm')).toBe(true);
    expect(communityFits('Elm Twp', 'Elm Boro')).toBe(false);
  });
});

describe('parseCoordinates', () => {
  it.each(['40.5, -76.25', '40.5 -76.25', '40.5N 76.25W', 'W76.25 N40.5', `40°30'00"N, 76°15'00"W`])(
    'reads %s',
    (text) => expect(parseCoordinates(text)).toEqual([-76.25, 40.5]),
  );

  it.each(['12 30', '40.5', '208 1/2', `40°75'N 76°15'W`])('refuses %s', (text) =>
    expect(parseCoordinates(text)).toBeNull(),
  );
});
