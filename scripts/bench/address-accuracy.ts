// Measures the address parser against a file in the usaddress training format. See docs/addresses.md.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { DOMParser } from '@xmldom/xmldom';
import { CARDINALS } from '../../src/address/names/numbers';
import { formatNumber } from '../../src/address/text/house-number';
import { parseAddress } from '../../src/address/text/parse';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { misses: { type: 'boolean' } } });
if (positionals.length !== 1) {
  console.error('Usage: tsx scripts/bench/address-accuracy.ts LABELLED.xml [--misses]');
  process.exit(2);
}

/** Case, spaces and punctuation do not count. This is kept apart from the parser's own normalising. */
const letters = (text: string): string =>
  text
    .toUpperCase()
    .replace('½', '12')
    .replace(/[^A-Z\d]/g, '');

const xml = new DOMParser().parseFromString(readFileSync(positionals[0], 'utf8'), 'text/xml');
const all = [...xml.getElementsByTagName('AddressString')].map((address) => {
  const parts = [...address.getElementsByTagName('*')];
  const labelled = (label: RegExp): string =>
    parts.flatMap((part) => (label.test(part.tagName) ? (part.textContent ?? '') : [])).join(' ');
  return {
    text: address.textContent ?? '',
    number: labelled(/^AddressNumber/).replace(/^[a-z]+$/i, (word) =>
      String(CARDINALS.get(word.toUpperCase()) ?? word),
    ),
    street: labelled(/^StreetName/),
    isCorner: labelled(/^IntersectionSeparator/) !== '',
  };
});

const results = all
  .filter(({ number, street, isCorner }) => number && street && !isCorner)
  .map((wanted) => {
    const parsed = parseAddress(wanted.text);
    const got = {
      number: parsed ? formatNumber(parsed) : '',
      street: parsed?.street ?? '',
    };
    const isRight = (part: 'number' | 'street'): boolean => letters(got[part]) === letters(wanted[part]);
    return { wanted, got, number: isRight('number'), street: isRight('street') };
  });

const right = results.filter(({ number, street }) => number && street);
for (const { wanted, got } of values.misses ? results.filter((result) => !right.includes(result)) : []) {
  console.log(`${wanted.text}\n    wanted ${wanted.number} | ${wanted.street}    got ${got.number} | ${got.street}`);
}
const share = (count: number): string => `${count} (${((100 * count) / results.length).toFixed(1)}%)`;
console.log(`${results.length} of ${all.length} addresses have a number and one street`);
console.log(`number right: ${share(results.filter(({ number }) => number).length)}`);
console.log(`street right: ${share(results.filter(({ street }) => street).length)}`);
console.log(`both right:   ${share(right.length)}`);
