import { perText } from '../../cache/remember';
import { wordsOf } from '../tokens';
import { compact } from './street';
import { COMMUNITY_KINDS, fullWord } from './vocabulary';

export interface CommunityName {
  base: string;
  /** TOWNSHIP, BOROUGH and so on, or blank for a bare name. */
  kind: string;
  key: string;
}

/** What data writes where there is no community. */
const NO_COMMUNITY = /^(UNINCORPORATED|UNINC|UNKNOWN|NONE|NULL|N\/A)?$/;

export const parseCommunity = perText((name): CommunityName => {
  const words = wordsOf(name);
  if (NO_COMMUNITY.test(words.join(''))) return { base: '', kind: '', key: '' };
  if (words.length > 1 && words[0] === 'THE') words.shift();
  let kind = '';
  if (words.length > 2 && words[1] === 'OF' && COMMUNITY_KINDS.has(words[0])) {
    kind = COMMUNITY_KINDS.get(words.splice(0, 2)[0]) ?? '';
  }
  if (words.length > 2 && words.at(-1) === 'OF') words.pop();
  const ending = COMMUNITY_KINDS.get(words[words.length - 1]);
  if (words.length > 1 && ending && (!kind || kind === ending)) {
    kind = ending;
    words.pop();
  }
  const base = compact(words.map(fullWord));
  return { base, kind, key: kind ? `${base}|${kind}` : base };
});

/** Equal for every spelling of one place. Alder Twp, Alder Boro and the bare Alder are three keys. */
export function communityKey(name: string): string {
  return parseCommunity(name).key;
}

/** Whether two names can be one place: they are the same, or one is the other's bare name. A blank fits nothing. */
export function communityFits(a: string, b: string): boolean {
  const [x, y] = [parseCommunity(a), parseCommunity(b)];
  return x.base !== '' && x.base === y.base && (x.kind === y.kind || !x.kind || !y.kind);
}

/** Two municipalities by their full names, which unlike a postal city and a township cannot overlap. */
export function areRivals(a: string, b: string): boolean {
  const [x, y] = [parseCommunity(a), parseCommunity(b)];
  const isMunicipal = ({ kind }: CommunityName): boolean => kind !== '' && kind !== 'COUNTY';
  // "Oregon City" may be a postal name, so a city is only the rival of its namesake.
  return (
    x.key !== y.key && isMunicipal(x) && isMunicipal(y) && (x.base === y.base || ![x.kind, y.kind].includes('CITY'))
  );
}
