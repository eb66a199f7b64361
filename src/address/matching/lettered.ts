import { isLettered, prefixKey } from '../../plan/house-numbers';
import { communityFits } from '../names/community';
import { formatNumber } from '../text/house-number';
import type { Hit } from './hits';
import type { Numbering } from './numberings';
import { communitiesOf, hitsOf, type HitsBySource } from './sites';

// One table may write S2500 where another writes 2500.

const hitUnder = (site: HitsBySource, prefix: string): Hit | undefined =>
  hitsOf(site).find((hit) => prefixKey(hit.prefix) === prefixKey(prefix));

function areInOneTown(a: HitsBySource, b: HitsBySource): boolean {
  const [ours, theirs] = [a, b].map(communitiesOf);
  return !ours.length || !theirs.length || ours.some((one) => theirs.some((other) => communityFits(one, other)));
}

/** A house that has all the letters goes before one in its town that lacks some. Letters are assumed for no other. */
export function withPrefix(sites: HitsBySource[], { prefix, rank }: Numbering): HitsBySource[] {
  if (!isLettered(prefix)) return sites;
  const whole = sites.filter((site) => hitUnder(site, prefix));
  const placed = whole.filter((site) => hitUnder({ ...site, guide: [] }, prefix));
  if (rank > 0) return whole;
  return sites.filter((site) => whole.includes(site) || !placed.some((other) => areInOneTown(site, other)));
}

type Found = { prefix: string; site: HitsBySource };

/** Whether a house is only some of another's rows, those that have dropped its letters. */
export function isPartOf(house: Found, other: Found): boolean {
  if (other.prefix.length <= house.prefix.length) return false;
  const theirs = hitsOf(other.site);
  return hitsOf(house.site).every(({ source, row }) => theirs.some((hit) => hit.source === source && hit.row === row));
}

/** The letters that the row which places a house does not have. */
export function unusedLetters(prefix: string, best: Hit): string {
  const key = isLettered(prefix) ? prefixKey(prefix) : '';
  return key.slice(0, Math.max(0, key.length - prefixKey(best.prefix).length));
}

/** As the data writes it, where the data has the whole prefix. */
export function numberLabel({ prefix, number, suffix }: Numbering, site: HitsBySource): string {
  const written = hitUnder(site, prefix)?.prefix ?? (hitsOf(site).some((hit) => hit.prefix) ? prefix : '');
  return formatNumber({ prefix: written, number, suffix });
}
