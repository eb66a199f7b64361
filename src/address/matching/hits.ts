import type { LonLat } from '../../geo/types';
import type { AddressIndex, Source } from '../address-index';
import type { Street } from '../layer';
import { communityKey } from '../names/community';
import type { StreetName } from '../names/street';
import { guideRange, rangeHolds, rangePosition, roadRanges, type SideRange } from '../ranges';

/** A row of some table that holds a house number. */
export interface Hit {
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

export function hitsOn({ tables }: AddressIndex, source: Source, under: Street, number: number): Hit[] {
  const hits: Hit[] = [];
  const add = (row: number, values: Pick<Hit, 'street' | 'community'> & Partial<Hit>): void => {
    const { street, community, zip = '', esn = '', position = null, range = null } = values;
    hits.push({ source, row, under, street, community, place: communityKey(community), zip, esn, position, range });
  };
  for (const row of under.rows) {
    if (source === 'point') {
      if (tables.addresses[row].number !== number) continue;
      const { street, community, zip, lon, lat } = tables.addresses[row];
      add(row, { street, community, zip, position: [lon, lat] });
    } else if (source === 'guide') {
      const { street, community, esn } = tables.guide[row];
      if (rangeHolds(guideRange(tables.guide[row]), number)) add(row, { street, community, esn });
    } else {
      const road = tables.roads[row];
      for (const range of roadRanges(road).filter((side) => rangeHolds(side, number))) {
        const { community, zip, esn } = range;
        const position = rangePosition(road, range, number);
        add(row, { street: road.name || under.spelling, community, zip, esn, position, range });
      }
    }
  }
  return hits;
}

/** The rows that hold this number on every street that the name can mean. */
export function fittingHits(index: AddressIndex, name: StreetName, number: number): Hit[] {
  return SOURCES.flatMap((source) =>
    index.layers[source].fitting(name).flatMap((street) => hitsOn(index, source, street, number)),
  );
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
