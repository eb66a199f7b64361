import { placeAt } from '../../../address/match';
import { suggestAddresses } from '../../../address/suggest';
import { addressIndexOf } from '../../../county/address-index';
import { boxesOf } from '../../../county/boxes';
import { locate as locateOne, type Location } from '../../../county/locate/locate';
import { MATCH_METHODS } from '../../../county/locate/words';
import { rosterOf } from '../../../county/roster';
import { stationsOf } from '../../../county/stations';
import type { LonLat } from '../../../geo/types';
import { looseKey } from '../../../plan/ids';
import type { Plan } from '../../../plan/types';
import type { Workbench } from '../../workbench';

export interface SearchHit {
  /** A street still needs a number. A unit is found at its station. */
  kind: 'address' | 'street' | 'box' | 'station' | 'unit';
  /** The address text, or the id of the box or station. */
  value: string;
  label: string;
  detail: string;
  /** What it is, or how an address matched. */
  how: string;
  /** The text is the whole name of this box, station or unit. */
  exact: boolean;
}

const MOST_HITS = 9;
const MOST_OF_A_KIND = 3;

export function locate({ plan }: Workbench, addresses: string[]): Location[] {
  return addresses.map((address) => locateOne(plan, address).location);
}

/** The text that stands for a click on the map. */
export function addressAt({ plan }: Workbench, position: LonLat): string {
  return placeAt(addressIndexOf(plan), position).query;
}

function namedHits(plan: Plan, text: string): SearchHit[] {
  const typed = looseKey(text);
  const best = <Item>(
    items: readonly Item[],
    namesOf: (item: Item) => string[],
    hitOf: (item: Item) => Omit<SearchHit, 'exact'>,
  ): SearchHit[] =>
    items
      .filter((item) => namesOf(item).some((name) => looseKey(name).startsWith(typed)))
      .map((item) => ({ ...hitOf(item), exact: namesOf(item).some((name) => looseKey(name) === typed) }))
      .sort((a, b) => Number(b.exact) - Number(a.exact))
      .slice(0, MOST_OF_A_KIND);
  const stations = stationsOf(plan);
  return [
    ...best(
      boxesOf(plan).all.filter((box) => box.kind === 'area'),
      (box) => [box.id, `Box ${box.id}`, box.agencyBox, box.name],
      ({ id, name, agencyBox }) => ({
        kind: 'box',
        value: id,
        label: `Box ${id}`,
        detail: name || agencyBox,
        how: 'Box',
      }),
    ),
    ...best(
      stations.all,
      (station) => [station.id, `Station ${station.id}`, station.name],
      ({ id, name }) => ({
        kind: 'station',
        value: id,
        label: name,
        detail: name.includes(id) ? '' : id,
        how: 'Station',
      }),
    ),
    ...best(
      rosterOf(plan).units,
      (unit) => [unit.unit],
      ({ unit, station }) => ({
        kind: 'unit',
        value: station,
        label: unit,
        detail: stations.byId.get(station)?.name ?? '',
        how: 'Unit',
      }),
    ),
  ];
}

/** What the text typed so far may be: addresses and corners, and unless told otherwise boxes, stations and units. */
export function search({ plan }: Workbench, text: string, addressesOnly = false): SearchHit[] {
  if (!text.trim()) return [];
  const named = addressesOnly ? [] : namedHits(plan, text).slice(0, MOST_HITS - MOST_OF_A_KIND);
  const addresses = suggestAddresses(addressIndexOf(plan), text, MOST_HITS - named.length).map(
    ({ query, label, detail, method }): SearchHit => ({
      kind: method === 'street' ? 'street' : 'address',
      value: query,
      label,
      detail,
      how: method === 'street' ? 'Street' : MATCH_METHODS[method],
      exact: false,
    }),
  );
  return [...named, ...addresses];
}
