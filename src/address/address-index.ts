import { perObject } from '../cache/remember';
import type { Settings, Tables } from '../plan/types';
import { Layer } from './layer';

export type AddressTables = Pick<Tables, 'roads' | 'addresses' | 'guide' | 'special-boxes' | 'mile-markers'>;

export type Source = 'point' | 'range' | 'guide';

/** What matching needs. Junctions, special boxes and the list for suggestions are worked out on first use. */
export interface AddressIndex {
  readonly tables: AddressTables;
  readonly layers: Readonly<Record<Source, Layer>>;
  /** Roads that cross in the middle of both make a corner. */
  readonly joinCrossings: boolean;
  /** In roads without levels, a freeway makes a corner with a street that crosses it at a shared vertex. */
  readonly joinOverpasses: boolean;
}

const roadLayer = perObject((roads: Tables['roads']): Layer => {
  const layer = new Layer();
  roads.forEach((road, row) => {
    layer.addStreet(road.name, row, road.left_prefix, road.right_prefix);
    for (const alias of road.alias) layer.addStreet(alias, row, road.left_prefix, road.right_prefix);
    layer.addCommunity(road.left_community);
    layer.addCommunity(road.right_community);
  });
  return layer;
});

const streetLayer = perObject((rows: readonly { street: string; community: string; prefix: string }[]): Layer => {
  const layer = new Layer();
  rows.forEach(({ street, community, prefix }, row) => {
    layer.addStreet(street, row, prefix);
    if (row === 0 || community !== rows[row - 1].community) layer.addCommunity(community);
  });
  return layer;
});

/** Only tables that it has not seen before cost anything. Given a whole plan, it follows the plan's settings. */
export function buildAddressIndex(
  tables: AddressTables & { readonly settings?: Pick<Settings, 'joinCrossings' | 'joinOverpasses'> },
): AddressIndex {
  const { roads, addresses, guide } = tables;
  return {
    tables: {
      roads,
      addresses,
      guide,
      'special-boxes': tables['special-boxes'],
      'mile-markers': tables['mile-markers'],
    },
    layers: { point: streetLayer(addresses), range: roadLayer(roads), guide: streetLayer(guide) },
    joinCrossings: tables.settings?.joinCrossings ?? false,
    joinOverpasses: tables.settings?.joinOverpasses ?? false,
  };
}
