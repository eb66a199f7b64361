// Times suggestions, keystroke by keystroke, in an invented county of 200,000 addresses. See docs/addresses.md.
import { buildAddressIndex } from '../../src/address/address-index';
import { matchAddress } from '../../src/address/match';
import { suggestAddresses } from '../../src/address/suggest';
import type { LonLat } from '../../src/geo/types';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import { newRow } from '../../src/plan/schema';
import type { AddressPoint, Road } from '../../src/plan/types';

const TARGET_MS = 50;
const TOWNS = 100;
/** Each town is a grid of this many streets each way, with five blocks to a street and four houses to a block. */
const STREETS = 50;
const [BLOCKS, HOUSES] = [5, 4];
const BLOCK_DEGREES = 0.004;

let seed = 1;
const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];

const SYLLABLES = 'al ber car den el fair glen har ing kel lan mar nor oak pen quar ros stan ton ver wil'.split(' ');
const word = (): string => [pick(SYLLABLES), pick(SYLLABLES), pick(SYLLABLES)].join('').toUpperCase();

function town(place: number): { roads: Road[]; addresses: AddressPoint[] } {
  const community = `${word()} TWP`;
  const roads: Road[] = [];
  const addresses: AddressPoint[] = [];
  for (let street = 0; street < 2 * STREETS; street++) {
    // Every town has a Main St, so that some addresses have a hundred candidates.
    const name = street === 0 ? 'MAIN ST' : `${pick(['', '', 'N ', 'S '])}${word()} ${pick(['RD', 'ST', 'AVE', 'LN'])}`;
    const at = (blocks: number): LonLat => {
      const across = ((street % STREETS) * BLOCKS) / STREETS;
      const [x, y] = street < STREETS ? [blocks, across] : [across, blocks];
      return [-77 + (place % 10) * 0.03 + x * BLOCK_DEGREES, 40 + Math.floor(place / 10) * 0.03 + y * BLOCK_DEGREES];
    };
    for (let block = 0; block < BLOCKS; block++) {
      const low = 100 * (block + 1);
      const ranges = { left_from: low + 1, left_to: low + 99, right_from: low, right_to: low + 98 };
      const line = [at(block), at(block + 1)];
      roads.push(newRow('roads', { name, ...ranges, left_community: community, right_community: community, line }));
      for (let house = 0; house < HOUSES; house++) {
        const [lon, lat] = at(block + house / HOUSES);
        addresses.push(newRow('addresses', { number: low + 25 * house, street: name, community, lon, lat }));
      }
    }
  }
  return { roads, addresses };
}

/** The clock counts waiting for other programs, and processor time counts Node's other threads. Each is an upper bound. */
function timed(work: () => unknown): number {
  const [clock, start] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(start);
  return Math.min(performance.now() - clock, (user + system) / 1000);
}

function report(what: string, times: number[]): void {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): string => sorted[Math.floor(share * (sorted.length - 1))].toFixed(1);
  console.log(
    `${what}: ${times.length} runs, median ${at(0.5)} ms, 99th percentile ${at(0.99)} ms, slowest ${at(1)} ms, ${times.filter((time) => time > TARGET_MS).length} over ${TARGET_MS} ms`,
  );
}

const towns = Array.from({ length: TOWNS }, (_, place) => town(place));
const [roads, addresses] = [towns.flatMap((one) => one.roads), towns.flatMap((one) => one.addresses)];
const start = process.cpuUsage();
const index = buildAddressIndex({ ...EMPTY_PLAN, roads, addresses });
for (const text of ['1', 'Mian']) suggestAddresses(index, text, 9);
console.log(
  `${addresses.length} addresses, ${roads.length} road segments, ${index.layers.range.streets.size} street names`,
);
console.log(`index and first two searches: ${(process.cpuUsage(start).user / 1000).toFixed(0)} ms`);

const whole = Array.from({ length: 60 }, () => pick(addresses)).map(
  (one) => `${one.number} ${one.street}, ${one.community}`,
);
const texts = [
  ...whole,
  ...whole.slice(0, 20).map((text) => text.replace(/([A-Z]{2})[A-Z]/, '$1X')),
  ...towns.slice(0, 10).map((one) => `${one.roads[BLOCKS].name} & ${one.roads[STREETS * BLOCKS].name}`),
  ...['125 Main St', '99999 Main St', `Main St & ${roads[STREETS * BLOCKS].name}`, '40.1, -76.9'],
];
const keystrokes = texts.flatMap((text) => [...text].map((_, i) => text.slice(0, i + 1).toLowerCase()));
report(
  'suggest',
  keystrokes.map((text) => timed(() => suggestAddresses(index, text, 9))),
);
report(
  'match',
  whole.map((text) => timed(() => matchAddress(index, text))),
);
