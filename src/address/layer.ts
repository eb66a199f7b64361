import { isLettered, prefixKey } from '../plan/house-numbers';
import { communityFits, communityKey, parseCommunity } from './names/community';
import { parseStreet, streetFits, type StreetName } from './names/street';

/** The rows of one table that share a street name, however they spell it. */
export interface Street {
  /** As the first of its rows spells it. */
  spelling: string;
  name: StreetName;
  rows: number[];
  /** Those of its house numbers, as its rows write them. */
  prefixes: Set<string>;
}

function addTo<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  const values = map.get(key);
  if (!values) map.set(key, [value]);
  else if (!values.includes(value)) values.push(value);
}

/** The street names and communities of one table: roads, address points or the guide. */
export class Layer {
  readonly streets = new Map<string, Street>();
  /** The `prefixKey` of every prefix that its house numbers have. */
  readonly prefixKeys = new Set<string>();
  hasLetters = false;
  readonly #bySpelling = new Map<string, Street | null>();
  readonly #byBase = new Map<string, Street[]>();
  readonly #communitySpellings = new Set<string>();
  readonly #communitiesByBase = new Map<string, string[]>();

  addStreet(spelling: string, row: number, ...prefixes: string[]): void {
    let street = this.#bySpelling.get(spelling);
    if (street === undefined) this.#bySpelling.set(spelling, (street = this.#streetFor(spelling)));
    if (street && street.rows.at(-1) !== row) street.rows.push(row);
    for (const prefix of prefixes) {
      if (!prefix || !street || street.prefixes.has(prefix)) continue;
      street.prefixes.add(prefix);
      this.prefixKeys.add(prefixKey(prefix));
      this.hasLetters ||= isLettered(prefix);
    }
  }

  #streetFor(spelling: string): Street | null {
    const name = parseStreet(spelling);
    if (!name.key) return null;
    const street = this.streets.get(name.key) ?? { spelling, name, rows: [], prefixes: new Set() };
    this.streets.set(name.key, street);
    for (const { base } of name.readings) addTo(this.#byBase, base, street);
    return street;
  }

  addCommunity(spelling: string): void {
    if (this.#communitySpellings.has(spelling)) return;
    this.#communitySpellings.add(spelling);
    const { base } = parseCommunity(spelling);
    if (base) addTo(this.#communitiesByBase, base, spelling);
  }

  /** Every street that this name can mean. */
  fitting(name: StreetName): Street[] {
    const near = new Set(name.readings.flatMap(({ base }) => this.#byBase.get(base) ?? []));
    return [...near].filter((street) => streetFits(name, street.name));
  }

  /** The street of exactly this name, or failing that, those that it can mean. */
  closest(name: StreetName): Street[] {
    const exact = this.streets.get(name.key);
    return exact ? [exact] : this.fitting(name);
  }

  /** Streets that differ from this name only in direction or type. */
  namesakes(name: StreetName): Street[] {
    return this.#byBase.get(name.base) ?? [];
  }

  get hasCommunities(): boolean {
    return this.#communitiesByBase.size > 0;
  }

  #communitiesLike(community: string): string[] {
    return this.#communitiesByBase.get(parseCommunity(community).base) ?? [];
  }

  /** Whether it uses this very name, in any spelling. */
  usesCommunity(community: string): boolean {
    return this.#communitiesLike(community).some((known) => communityKey(known) === communityKey(community));
  }

  /** Whether it has a community that this name can mean. */
  knowsCommunity(community: string): boolean {
    return this.#communitiesLike(community).some((known) => communityFits(known, community));
  }
}
