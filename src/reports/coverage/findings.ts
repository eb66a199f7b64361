import type { Content } from 'pdfmake/interfaces';
import type { Pocket, Verdict } from '../../analysis/coverage/types';
import {
  caveatWords,
  NOT_JUDGED,
  outcomeTerms,
  recordedWords,
  shareWords,
  targetWords,
  uncoveredOf,
  verdictWords,
} from '../../analysis/coverage/words';
import type { MutualAid } from '../../analysis/mutual-aid/types';
import { aidWords } from '../../analysis/mutual-aid/words';
import { DEMAND_NOUNS, demandIs } from '../../county/demand/words';
import { fitInUse } from '../../plan/travel/times';
import type { Plan, Station } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import type { Chapter } from './chapter';

/** A few bold words, and the sentences after them. */
export type Finding = [topic: string, text: string];

export const TOPICS: Record<Chapter['id'], string> = {
  'iso-engine': 'Distance to an engine',
  'iso-ladder': 'Distance to a ladder truck',
  'iso-station': 'Distance to a fire station',
  'nfpa1710-engine': 'Time to the first engine',
  'nfpa1710-alarm': 'Time to the full first alarm',
  nfpa1720: 'Enough firefighters in time',
};

/** A municipality's own report need not keep naming it. */
export const pocketName = ({ name, municipality }: Pocket, { area }: Verdict): string =>
  municipality && municipality !== area ? `${name}, ${municipality}` : name;

/** A smaller difference, as a share of the demand, is not worth a board's time. */
export const WORTH_SAYING = 0.005;

function otherHoursWords({ verdict, byCards, closest, cards }: Chapter): string {
  const { day, night } = byCards ? cards : closest;
  const [period, { share }] = verdict === day ? ['night', night] : ['day', day];
  return Math.abs((share ?? 0) - (verdict.share ?? 0)) > WORTH_SAYING ? `By ${period} it is ${shareWords(share)}.` : '';
}

export function resultWords(chapter: Chapter): string {
  const { verdict, byCards } = chapter;
  const { share, basis, within, target, met, zones } = verdict;
  if (!verdict.judged) return NOT_JUDGED;
  if (share === null) return `There are no ${DEMAND_NOUNS[basis]} here to judge.`;
  const caveat = caveatWords(verdict);
  if (verdict.worst === null) {
    const why = byCards ? ': the run cards send too few units or staff' : ': the plan lists too few that can get here';
    const none = `No ${DEMAND_NOUNS[basis]} are ${within}${verdict.obstacles.length > 0 ? '' : why}.`;
    return [none, otherHoursWords(chapter), caveat].filter(Boolean).join(' ');
  }
  const uncovered = uncoveredOf(verdict);
  const terms = outcomeTerms(verdict, met);
  const missed = zones.filter((zone) => !zone.met).map((zone) => zone.id);
  return [
    verdict.assurance
      ? verdictWords(verdict)
      : uncovered > 0
        ? `${shareWords(share)} of ${DEMAND_NOUNS[basis]} are ${within}. ${demandIs(uncovered, basis)} not.`
        : `All ${DEMAND_NOUNS[basis]} are ${within}.`,
    target === null ? '' : `That ${met ? 'meets' : 'is short of'} the ${targetWords(target)} target${terms}.`,
    zones.length === 0
      ? ''
      : met
        ? `That meets the target${terms}.`
        : `The target is missed in ${listed(missed)} areas${terms}.`,
    otherHoursWords(chapter),
    recordedWords(verdict),
    caveat,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Stations of one department do not give each other mutual aid, so a plan that names no agency must say so here. */
export function aidFinding(plan: Plan, aid: MutualAid): string {
  if (plan.stations.length > 1 && plan.stations.every(({ agency }) => !agency))
    return 'The data does not say which agency each station belongs to, so this report counts all help between stations.';
  const pairs = counted(aid.oneSided.length, 'pair');
  return aidWords(aid) + (aid.oneSided.length > 0 ? ` In ${pairs} of agencies, the help runs mostly one way.` : '');
}

/** The missing data that most changes the findings must be on the page that has them. */
export function caution(plan: Plan, chapters: Chapter[]): string {
  const staffing = chapters.some(({ id }) => id === 'nfpa1720');
  const lacks = (...columns: (keyof Station)[]): boolean =>
    plan.stations.some((row) => columns.some((column) => row[column] === null || row[column] === ''));
  const missing = [
    plan.units.length === 0 ? 'the units at each station' : '',
    plan.responses.length === 0 ? 'what is sent to a fire' : '',
    lacks('agency') ? 'each station’s agency' : '',
    (staffing || chapters.some(({ id }) => id === 'nfpa1710-alarm')) && lacks('crew_day', 'crew_night')
      ? 'crew sizes'
      : '',
    staffing && !fitInUse(plan.settings)?.turnout && lacks('turnout_day', 'turnout_night') ? 'turnout times' : '',
  ].filter(Boolean);
  return missing.length > 0
    ? `Read with care: the data does not fully give ${listed(missing, Infinity, 'or')}. The last page says what is assumed instead.`
    : '';
}

export function findingList(findings: Finding[]): Content {
  return {
    ul: findings.map(([topic, text]) => ({ text: [{ text: `${topic}. `, bold: true }, text], marginBottom: 3 })),
  };
}
