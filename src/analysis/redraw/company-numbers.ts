import { communityKey } from '../../address/names/community';
import { boxesOf } from '../../county/boxes';
import { networkOf } from '../../county/network';
import { stationsOf, type PlacedStation } from '../../county/stations';
import { Tally } from '../../geo/fabric/tally';
import type { LonLat } from '../../geo/types';
import type { Policy } from '../../plan/policy';
import { stationShortName } from '../../plan/station-names';
import type { Plan } from '../../plan/types';

export type BoxClass = Policy['numbering']['classes'][number];

/** A full class overflows into the next hundred: 30-01 to 30-10, then 30-101. */
const OVERFLOW = 100;
const NEAR_MILES = 2;

/** XX-NN, or null for a number of another form. */
export function parseNumber(id: string): { stem: string; serial: number } | null {
  const found = /^(\d+)-(\d{2,4})$/.exec(id);
  return found && { stem: found[1], serial: Number(found[2]) };
}

export function classOf(classes: readonly BoxClass[], serial: number): BoxClass | undefined {
  const holds = (number: number): BoxClass | undefined =>
    classes.find(({ from, to }) => number >= from && number <= to);
  return holds(serial) ?? (serial > OVERFLOW ? holds(serial % OVERFLOW || OVERFLOW) : undefined);
}

export function* inClass(stem: string, { from, to }: BoxClass): Generator<string> {
  for (let hundreds = 0; ; hundreds += OVERFLOW) {
    for (let serial = from; serial <= Math.max(from, to); serial++) {
      yield `${stem}-${String(hundreds + serial).padStart(2, '0')}`;
    }
  }
}

/** The number in a station's id, else in its agency's. Blank when neither has one. */
export function companyOf({ id, agency }: PlacedStation): string {
  return /\d+/.exec(stationShortName(id))?.[0] ?? /\d+/.exec(agency)?.[0] ?? '';
}

/** 0 for the company's own number, 1 for 130 of company 30, and null for a stem that is not this company's. */
export function prefixIn(stem: string, company: string): number | null {
  if (Number(stem) === Number(company)) return 0;
  const tail = String(Number(company)).padStart(2, '0');
  return stem.length > tail.length && stem.endsWith(tail) ? Number(stem.slice(0, -tail.length)) : null;
}

/** The community on this side of the nearest road that names one. */
export function municipalityAt(plan: Plan, position: LonLat | null): string {
  const isNamed = (road: number): boolean =>
    Boolean(plan.roads[road].left_community || plan.roads[road].right_community);
  const hit = position && networkOf(plan).index.nearest(position, isNamed, NEAR_MILES);
  if (!hit) return '';
  const road = plan.roads[hit.index];
  return road[`${hit.side}_community`] || road.left_community || road.right_community;
}

/** The XX of each company in each municipality: bare at home, and elsewhere with the prefix that its boxes there use. */
export class Stems {
  readonly #plan: Plan;
  readonly #prefixes = new Map<string, Map<string, number>>();

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  of(station: PlacedStation, position: LonLat | null): string {
    const company = companyOf(station);
    const prefixes = this.#prefixes.get(company) ?? this.#inUse(station);
    this.#prefixes.set(company, prefixes);
    const town = communityKey(municipalityAt(this.#plan, position));
    if (town && !prefixes.has(town)) prefixes.set(town, Math.max(-1, ...prefixes.values()) + 1);
    const prefix = prefixes.get(town);
    return prefix ? `${prefix}${String(Number(company)).padStart(2, '0')}` : company;
  }

  #inUse(station: PlacedStation): Map<string, number> {
    const plan = this.#plan;
    const company = companyOf(station);
    const home = communityKey(municipalityAt(plan, station.position));
    const prefixes = new Map(home ? [[home, 0]] : []);
    const companies = new Set(stationsOf(plan).all.map((one) => Number(companyOf(one))));
    const uses = new Tally<string>();
    for (const box of boxesOf(plan).all) {
      const stem = parseNumber(box.id)?.stem ?? '';
      const prefix = stem && !companies.has(Number(stem)) && prefixIn(stem, company);
      if (prefix) uses.add(JSON.stringify([communityKey(municipalityAt(plan, box.position)), prefix]), 1);
    }
    for (const use of uses.ranked()) {
      const [town, prefix] = JSON.parse(use) as [string, number];
      if (town && !prefixes.has(town) && ![...prefixes.values()].includes(prefix)) prefixes.set(town, prefix);
    }
    return prefixes;
  }
}
