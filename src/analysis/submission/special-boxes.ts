import { areaBoxesOf } from '../../county/area-boxes';
import { boxesOf } from '../../county/boxes';
import type { LonLat } from '../../geo/types';
import { compareIds } from '../../plan/ids';
import { positionOf } from '../../plan/position';
import type { Plan, SpecialBox } from '../../plan/types';

export interface SpecialEntry extends Pick<SpecialBox, 'box' | 'name' | 'address' | 'community' | 'agency'> {
  position: LonLat | null;
  /** The area box around it. Blank when it has no place, or is in none. */
  within: string;
  /** Blank when nothing changes. */
  change: string;
}

const siteOf = ({ box, name, address, community }: SpecialBox): string => [box, name, address, community].join('\n');

function entryOf(plan: Plan, row: SpecialBox): SpecialEntry {
  const placed = boxesOf(plan).byId.get(row.box);
  // Sites that share a box are measured to one of them, but each stands in its own area box.
  const isOnlySite = plan['special-boxes'].every((other) => other === row || other.box !== row.box);
  const position = (isOnlySite ? placed?.position : positionOf(row.lon, row.lat)) ?? null;
  const { box, name, address, community } = row;
  const within = (position && areaBoxesOf(plan).at(position)[0]?.box) ?? '';
  return { box, name, address, community, agency: placed?.agency ?? row.agency, position, within, change: '' };
}

/** The special boxes that are among some boxes or stand inside one, with those that are removed, alphabetically. */
export function specialBoxList(before: Plan, after: Plan, ids: readonly string[]): SpecialEntry[] {
  const [was, now] = [before, after].map(
    (plan) => new Map(plan['special-boxes'].map((row) => [siteOf(row), entryOf(plan, row)])),
  );
  const kept = [...now].map(([site, entry]) => {
    const old = was.get(site);
    const moved = old && old.within !== entry.within ? `Was in ${old.within || 'no box'}` : '';
    return { ...entry, change: old ? moved : 'New' };
  });
  const removed = [...was].flatMap(([site, entry]) => (now.has(site) ? [] : { ...entry, change: 'Removed' }));
  const wanted = new Set(ids);
  return [...kept, ...removed]
    .filter(({ box, within }) => wanted.has(box) || wanted.has(within))
    .sort((a, b) => compareIds(a.name || a.address, b.name || b.address) || compareIds(a.box, b.box));
}
