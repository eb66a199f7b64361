import { communityFits, communityKey } from '../../address/names';
import { InputError } from '../../plan/errors';
import { compareIds, looseKey } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { boxesOf, requireBox } from '../boxes';
import { stationsOf } from '../stations';
import type { Places } from './places';
import type { AreaChoice, AreaKind } from './types';

export interface NamedArea {
  id: string;
  name: string;
}

/** Some way of dividing the places: for each, its index in `areas`, or -1. */
export interface Division {
  areas: NamedArea[];
  keys: Int32Array;
}

/** The places that are being judged are 1. */
export interface Scope {
  name: string;
  holds: Uint8Array;
}

/** Those that have a station or a box, in natural order. */
export function agenciesOf(plan: Plan): NamedArea[] {
  const stations = stationsOf(plan);
  const ids = new Set([...stations.all, ...boxesOf(plan).all].map((one) => one.agency).filter(Boolean));
  const names = new Map(plan.agencies.map((row) => [row.agency, row.name]));
  // A station with no agency is its own.
  const own = (id: string): string => (stations.byId.get(id)?.agency === id ? (stations.byId.get(id)?.name ?? '') : '');
  return [...ids].sort(compareIds).map((id) => ({ id, name: names.get(id) || own(id) || `Agency ${id}` }));
}

export function divide(plan: Plan, places: Places, kind: AreaKind): Division {
  if (kind === 'municipality')
    return { areas: places.municipalities.map((name) => ({ id: name, name })), keys: places.municipality };
  const boxes = boxesOf(plan).all;
  if (kind === 'box') return { areas: boxes.map(({ id }) => ({ id, name: `Box ${id}` })), keys: places.box };
  const areas = agenciesOf(plan);
  const keyOf = new Map(areas.map(({ id }, key) => [id, key]));
  const ofBox = boxes.map((box) => keyOf.get(box.agency) ?? -1);
  return { areas, keys: places.box.map((box) => (box < 0 ? -1 : ofBox[box])) };
}

function requireArea(plan: Plan, areas: NamedArea[], { kind, id }: AreaChoice): NamedArea {
  const name = kind === 'box' ? requireBox(boxesOf(plan), id).id : id;
  const tests: ((area: NamedArea) => boolean)[] = [
    (area) => area.id === name,
    (area) => [area.id, area.name].some((text) => looseKey(text) === looseKey(name)),
    (area) => kind === 'municipality' && communityKey(area.id) === communityKey(name),
    (area) => kind === 'municipality' && communityFits(area.id, name),
  ];
  const found = tests.map((test) => areas.filter(test)).find((some) => some.length > 0) ?? [];
  if (found.length === 1) return found[0];
  const ids = (some: NamedArea[]): string[] => some.map((area) => area.id).sort(compareIds);
  throw new InputError(
    found.length > 1
      ? `"${id}" is ambiguous. Choose ${listed(ids(found), 6, 'or')}.`
      : `There is no ${kind} "${id}". The plan has ${listed(ids(areas), 6) || 'none'}.`,
  );
}

/** With no choice, the whole county. */
export function scopeOf(plan: Plan, places: Places, choice?: AreaChoice): Scope & NamedArea {
  const holds = new Uint8Array(places.edge.length);
  if (!choice) return { id: '', name: plan.name, holds: holds.fill(1) };
  const { areas, keys } = divide(plan, places, choice.kind);
  const area = requireArea(plan, areas, choice);
  const key = areas.indexOf(area);
  return { ...area, holds: holds.map((_, place) => Number(keys[place] === key)) };
}
