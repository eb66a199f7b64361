import { looseKey } from '../../plan/ids';
import type { Road } from '../../plan/types';
import { isDirectional, isStreetType } from '../values/street-words';

/** What the county's other layers can tell of a column. Each is false where there is no such layer. */
export interface OtherLayers {
  /** Whether a road has this name, with or without its type and direction. */
  isStreet(name: string): boolean;
  /** Whether a road of this name has the number in its range. */
  isInRange(number: number, street: string): boolean;
  /** Whether roads of this name are told apart by a direction before it, or after it. */
  directionOf(street: string): 'before' | 'after' | null;
  isCommunity(name: string): boolean;
  isStation(id: string): boolean;
  isBox(id: string): boolean;
}

export type KnownRoad = Pick<
  Road,
  'name' | 'left_from' | 'left_to' | 'right_from' | 'right_to' | 'left_community' | 'line'
>;

export interface KnownLayers {
  roads: readonly KnownRoad[];
  stations: readonly string[];
  boxes: readonly string[];
}

interface Street {
  low: number;
  high: number;
  direction: 'before' | 'after' | null;
}

function bareName(name: string): string {
  const words = name.toLowerCase().split(/\s+/);
  return words.filter((word) => !isDirectional(word) && !isStreetType(word)).join(' ');
}

function indexStreets(roads: KnownLayers['roads']): Map<string, Street> {
  const [streets, byName] = [new Map<string, Street>(), new Map<string, Street>()];
  for (const { name, left_from, left_to, right_from, right_to } of roads) {
    let street = byName.get(name);
    if (!street) {
      const [words, bare] = [name.split(' '), bareName(name)];
      street = streets.get(bare) ?? { low: Infinity, high: -Infinity, direction: null };
      street.direction ??= isDirectional(words[0]) ? 'before' : isDirectional(words[words.length - 1]) ? 'after' : null;
      if (/\p{L}{2}/u.test(bare)) streets.set(bare, street);
      byName.set(name, street);
    }
    for (const end of [left_from, left_to, right_from, right_to]) {
      if (end !== null) [street.low, street.high] = [Math.min(street.low, end), Math.max(street.high, end)];
    }
  }
  return streets;
}

/** Each index is built when it is first needed. */
export function otherLayers({ roads, stations, boxes }: KnownLayers): OtherLayers {
  let streets: Map<string, Street> | undefined;
  const streetNamed = (name: string): Street | undefined => (streets ??= indexStreets(roads)).get(bareName(name));
  const among = (list: () => Iterable<string>): ((text: string) => boolean) => {
    let keys: Set<string> | undefined;
    return (text) => (keys ??= new Set([...list()].map(looseKey))).has(looseKey(text));
  };
  return {
    isStreet: (name) => streetNamed(name) !== undefined,
    isInRange: (number, name) => {
      const street = streetNamed(name);
      return street !== undefined && number >= street.low && number <= street.high;
    },
    directionOf: (name) => streetNamed(name)?.direction ?? null,
    isCommunity: among(() => new Set(roads.map((road) => road.left_community))),
    isStation: among(() => stations),
    isBox: among(() => boxes),
  };
}

export const NO_OTHER_LAYERS = otherLayers({ roads: [], stations: [], boxes: [] });
