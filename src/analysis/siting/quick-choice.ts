import type { DemandGroup } from './reduce';

export function coverOf(groups: readonly DemandGroup[], sites: readonly number[]): number {
  const chosen = new Set(sites);
  return groups.reduce((sum, group) => (group.sites.some((site) => chosen.has(site)) ? sum + group.weight : sum), 0);
}

/** Leaves out, one at a time, each site that covers nothing alone. */
export function withoutIdle(groups: readonly DemandGroup[], sites: readonly number[]): number[] {
  const kept = new Set(sites);
  const servers = groups.map((group) => group.sites.filter((site) => kept.has(site)));
  for (const site of sites) {
    const isNeeded = servers.some(
      (some) => some.includes(site) && some.every((other) => other === site || !kept.has(other)),
    );
    if (!isNeeded) kept.delete(site);
  }
  return [...kept];
}

/** The site that would add the most to these, and how much. */
function bestAddition(
  siteCount: number,
  groups: readonly DemandGroup[],
  sites: readonly number[],
): [site: number, gain: number] {
  const chosen = new Uint8Array(siteCount);
  for (const site of sites) chosen[site] = 1;
  const gains = new Float64Array(siteCount);
  for (const group of groups) {
    if (!group.sites.some((site) => chosen[site])) for (const site of group.sites) gains[site] += group.weight;
  }
  const best = gains.reduce((leader, gain, site) => (gain > gains[leader] ? site : leader), 0);
  return [best, gains[best] ?? 0];
}

const SWAP_ROUNDS = 2;

/** A good answer at once, for when the solver runs out of time: the best next site again and again, then swaps. */
export function goodChoice(siteCount: number, groups: readonly DemandGroup[], most: number): number[] {
  const sites: number[] = [];
  while (sites.length < most) {
    const [site, gain] = bestAddition(siteCount, groups, sites);
    if (gain === 0) return sites;
    sites.push(site);
  }
  for (let turn = 0; turn < SWAP_ROUNDS * sites.length; turn++) {
    const place = turn % sites.length;
    const [site, gain] = bestAddition(siteCount, groups, sites.toSpliced(place, 1));
    if (gain > 0) sites[place] = site;
  }
  return sites;
}
