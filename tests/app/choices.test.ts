import { expect, test } from 'vitest';
import { fitting } from '../../src/app/ui/choices';

const CHOICES = [
  ['Truck 2', 'Station 1'],
  ['Engine 12', 'Station 12'],
  ['Engine 1-2', 'Station 1'],
  ['Engine 2-1', 'Station 2'],
  ['Engine 1', 'Station 1'],
  ['Échelle 3', 'Caserne (nord)'],
].map(([label, detail]) => ({ value: label, label, detail }));

test.each([
  ['engine 1', ['Engine 1', 'Engine 12', 'Engine 1-2']],
  ['1', ['Engine 1', 'Engine 12', 'Engine 1-2', 'Engine 2-1', 'Truck 2']],
  ['E12', ['Engine 12']],
  [' 1-2 ', ['Engine 1-2']],
  ['station 2', ['Engine 2-1']],
  ['éch', ['Échelle 3']],
  ['(n', ['Échelle 3']],
  ['ngine', []],
  ['', CHOICES.map(({ label }) => label)],
])('typing “%s” leaves %j', (text, labels) => {
  expect(fitting(CHOICES, text).map(({ label }) => label)).toEqual(labels);
});
