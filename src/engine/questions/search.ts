import { placeAt } from '../../address/match';
import { suggestAddresses } from '../../address/suggest';
import { addressIndexOf } from '../../analysis/county/address-index';
import { boxesOf } from '../../analysis/county/boxes';
import { rosterOf } from '../../analysis/county/roster';
import { stationsOf } from '../../analysis/county/stations';
import { locate as locateOne, type Location } from '../../analysis/locate/locate';
import type { LonLat } from '../../geo/types';
import { looseKey } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import type { Workbench } from '../workbench';

export interface SearchHit {
  /** A street still needs a number. A unit is found at its station. */
  kind: 'address' | 'street' | 'box' | 'station' | 'unit';
  /** The address text, or the id of the box or station. */
  value: string;
  label: string;
  detail: string;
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
  const best = <Item>(items: readonly Item[], namesOf: (item: Item) => string[]): Item[] => {
    const exact = items.filter((item) => namesOf(item).some((name) => looseKey(name) === typed));
    const begun = items.filter((item) => namesOf(item).some((name) => looseKey(name).startsWith(typed)));
    return [...new Set([...exact, ...begun])].slice(0, MOST_OF_A_KIND);
  };
  const stations = stationsOf(plan);
  const areaBoxes = boxesOf(plan).all.filter((box) => box.kind === 'area');
  return [
    ...best(areaBoxes, (box) => [box.id, `Box ${box.id}`, box.agencyBox, box.name]).map((box): SearchHit => ({
      kind: 'box',
      value: box.id,
      label: `Box ${box.id}`,
      detail: box.name || box.agencyBox,
    })),
    ...best(stations.all, (station) => [station.id, `Station ${station.id}`, station.name]).map(
      ({ id, name }): SearchHit => ({ kind: 'station', value: id, label: name, detail: name.includes(id) ? '' : id }),
    ),
    ...best(rosterOf(plan).units, (unit) => [unit.unit]).map(({ unit, station }): SearchHit => ({
      kind: 'unit',
      value: station,
      label: unit,
      detail: stations.byId.get(station)?.name ?? '',
    })),
  ];
}

/** What the text typed so far may be: addresses, corners, boxes, stations and units. */
export function search({ plan }: Workbench, text: string): SearchHit[] {
  if (!text.trim()) return [];
  const named = namedHits(plan, text).slice(0, MOST_HITS - MOST_OF_A_KIND);
  const addresses = suggestAddresses(addressIndexOf(plan), text, MOST_HITS - named.length).map(
    ({ query, label, detail, method }): SearchHit => ({
      kind: method === 'street' ? 'street' : 'address',
      value: query,
      label,
      detail,
    }),
  );
  return [...named, ...addresses];
}
