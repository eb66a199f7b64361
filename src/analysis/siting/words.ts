import { DEMAND_NOUNS, demandWords, moreWords } from '../../county/demand/words';
import { counted, formatCount, withArticle } from '../../plan/words';
import { shareWords } from '../coverage/words';
import type { Siting } from './types';

export const SITING_SECONDS = 20;

/** The answer in a sentence or two. It says "best" and "fewest" only of what is proved. */
export function sitingWords(siting: Siting): string {
  const { goal, count, sites, basis, total, covered, coveredBefore, exact } = siting;
  const within = `within ${siting.miles} road ${siting.miles === 1 ? 'mile' : 'miles'} of ${siting.function ? withArticle(siting.function) : 'a fire station'}`;
  const there = siting.area && ` in ${siting.area}`;
  if (total === 0) return `There are no ${DEMAND_NOUNS[basis]} to cover${there}.`;
  if (goal === 'keep' && sites.length + siting.dropped.length === 0)
    return `No station has ${siting.function ? withArticle(siting.function) : 'a fire unit'}, so there is none to keep.`;
  if (sites.length === 0 && goal === 'add') {
    return covered === total
      ? `All ${DEMAND_NOUNS[basis]}${there} are already ${within}, so no site is needed.`
      : `No site that was tried reaches the ${demandWords(total - covered, basis)}${there} not ${within}.`;
  }
  const some = counted(sites.length, goal === 'add' ? 'site' : 'station');
  const which = exact && count !== 'fewest' ? `the best ${some.replace(/^1 /, '')}` : some;
  const shares = `Cover ${covered === coveredBefore ? 'stays at' : `goes from ${shareWords(coveredBefore / total)} to`} ${shareWords(covered / total)}.`;
  const fewest = exact && count === 'fewest' ? ' No fewer would do.' : '';
  if (goal === 'add')
    return `Adding ${which} brings ${moreWords(covered - coveredBefore, basis)}${there} ${within}. ${shares}${fewest}`;
  return `Keeping ${which} of ${sites.length + siting.dropped.length} leaves ${demandWords(covered, basis)} ${within}. ${shares}${fewest}`;
}

/** How far the answer can be trusted, and what it leaves. */
export function sitingStatusWords({
  status,
  sampled,
  tried,
  goal,
  count,
  sites,
  total,
  covered,
  basis,
}: Siting): string {
  if (total === 0 || tried === 0) return '';
  const among = sampled ? `There are too many junctions to try them all, so ${formatCount(tried)} were tried.` : '';
  const proof =
    status === 'time-limit'
      ? 'The solver ran out of time, so a better answer may exist.'
      : sampled
        ? 'The solver finished, but another junction may do better.'
        : `The solver proved that no other choice among the ${counted(tried, goal === 'add' ? 'candidate' : 'station')} does better.`;
  const left =
    count === 'fewest' && sites.length > 0 && covered < total
      ? `Out of reach of them all: ${demandWords(total - covered, basis)}.`
      : '';
  const unused =
    goal === 'add' && count !== 'fewest' && sites.length > 0 && sites.length < count
      ? 'A further site would add nothing.'
      : '';
  return [among, proof, left, sampled || status === 'time-limit' ? '' : unused].filter(Boolean).join(' ');
}
