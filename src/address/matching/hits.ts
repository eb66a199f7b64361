import type { LonLat } from '../../geo/types';
import type { AddressIndex, Source } from '../address-index';
import type { Street } from '../layer';
import { communityKey } from '../names/community';
import { parseStreet, type StreetName } from '../names/street';
import { isShortFor, mayLack, type PrefixedNumber } from '../number-prefixes';
import {
  guideRange,
  numberIn,
  rangePosition,
  roadRanges,
  singleNumber,
  type NumberRange,
  type SideRange,
} from '../ranges';

/** A row of some table that holds a house number, with that number as the row counts it. */
export interface Hit extends PrefixedNumber {
  source: Source;
  row: number;
  /** The name that it was found under, which for a road may be an alias. */
  under: Street;
  street: string;
  community: string;
  /** Its `communityKey`. A Main St has hundreds of namesakes in a state, and each is compared with the others. */
  place: string;
  zip: string;
  esn: string;
  position: LonLat | null;
  range: SideRange | null;
}

const SOURCES: readonly Source[] = ['point', 'range', 'guide'];

export function hitsOn({ tables }: AddressIndex, source: Source, under: Street, house: PrefixedNumber): Hit[] {
  const hits: Hit[] = [];
  const add = (row: number, values: Pick<Hit, 'street' | 'community' | 'prefix' | 'number'> & Partial<Hit>): void => {
    const { street, community, prefix, number, zip = '', esn = '', position = null, range = null } = values;
    const place = communityKey(community);
    hits.push({ source, row, under, street, community, place, prefix, number, zip, esn, position, range });
  };
  const takesPlain = mayLack(house.prefix, '', under);
  // A row may say less of the prefix than was asked, but never more.
  const heldBy = (range: NumberRange & { prefix: string }): number | null => {
    const { prefix } = range;
    const saysMore = prefix !== house.prefix && isShortFor(house.prefix, prefix) && !isShortFor(prefix, house.prefix);
    return saysMore || (!prefix && !takesPlain) ? null : numberIn(range, house);
  };
  for (const row of under.rows) {
    if (source === 'point') {
      const point = tables.addresses[row];
      if (point.number !== house.number) continue;
      if (point.prefix !== house.prefix && heldBy(singleNumber(point)) === null) continue;
      const { street, community, prefix, number, zip, lon, lat } = point;
      add(row, { street, community, prefix, number, zip, position: [lon, lat] });
    } else if (source === 'guide') {
      const number = heldBy(guideRange(tables.guide[row]));
      if (number !== null) add(row, { ...tables.guide[row], number });
    } else {
      const road = tables.roads[row];
      for (const range of roadRanges(road)) {
        const number = heldBy(range);
        if (number === null) continue;
        const position = rangePosition(road, range, number);
        const { community, prefix, zip, esn } = range;
        add(row, { street: road.name || under.spelling, community, prefix, number, zip, esn, position, range });
      }
    }
  }
  return hits;
}

/** Where two states meet, PA 28 and NY 28 are filed together, but whoever names one does not mean the other. */
function isInState({ tables }: AddressIndex, { source, row, street, under }: Hit, state: string): boolean {
  const names = [street, ...(source === 'range' ? tables.roads[row].alias : [])].map(parseStreet);
  return names.some((name) => name.key === under.name.key && [state, ''].includes(name.state));
}

/** A retired road's numbers have gone to the road of that name and place that holds them now, if there is one. */
function withoutReplaced({ tables }: AddressIndex, hits: Hit[]): Hit[] {
  const isRetired = ({ source, row }: Hit): boolean => source === 'range' && tables.roads[row].status === 'retired';
  const replaces = (hit: Hit, old: Hit): boolean =>
    hit.source === 'range' &&
    !isRetired(hit) &&
    hit.under === old.under &&
    hit.place === old.place &&
    hit.zip === old.zip;
  return hits.filter((old) => !isRetired(old) || !hits.some((hit) => replaces(hit, old)));
}

/** The rows that hold this number on every street that the name can mean. */
export function fittingHits(index: AddressIndex, name: StreetName, house: PrefixedNumber): Hit[] {
  const hits = SOURCES.flatMap((source) =>
    index.layers[source].fitting(name).flatMap((street) => hitsOn(index, source, street, house)),
  );
  return withoutReplaced(index, name.state ? hits.filter((hit) => isInState(index, hit, name.state)) : hits);
}

/**
 * Where some table has the address under the very name, this drops the streets that are known to be others. A table
 * that only spells the street differently keeps its say.
 */
export function closestHits(index: AddressIndex, name: StreetName, hits: Hit[]): Hit[] {
  const isExact = (hit: Hit): boolean => hit.under.name.key === name.key;
  const exactLayers = [...new Set(hits.filter(isExact).map((hit) => index.layers[hit.source]))];
  const isAnother = (hit: Hit): boolean =>
    index.layers[hit.source].streets.has(name.key) ||
    exactLayers.some((layer) => layer.streets.has(hit.under.name.key));
  return exactLayers.length === 0 ? hits : hits.filter((hit) => isExact(hit) || !isAnother(hit));
}
