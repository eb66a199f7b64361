import { DEMAND_NOTES } from '../../county/demand/demand';
import { hopNotes } from '../../county/miles/hop-notes';
import { networkOf } from '../../county/network';
import { ASSUMED_ROSTER, rosterOf } from '../../county/roster';
import type { Line } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { pieceLines } from '../../routing/pieces';
import { hundredths } from '../coverage/score';
import { baselineOf, stakeOf, type Baseline } from './baseline';
import type { Found } from './search';
import type { Site, Siting, SitingQuestion } from './types';

/** Asked to keep five, it keeps five, even when four would cover as much. */
function chosenSites({ serving }: Baseline, { goal, count }: SitingQuestion, sites: Site[]): Site[] {
  if (goal === 'add' || count === 'fewest') return sites;
  const spare = serving.filter(({ station }) => !sites.some((site) => site.station === station));
  return [...sites, ...spare].slice(0, count);
}

/** The figures are measured afresh on the roads, and owe nothing to the solver's model. */
export function sitingOutcome(plan: Plan, question: SitingQuestion, found: Found): Siting {
  const { goal, count, miles } = question;
  const { area, demand } = stakeOf(plan, question);
  const baseline = baselineOf(plan, question, demand);
  const { serving } = baseline;
  const sites = chosenSites(baseline, question, found.sites);
  const [before, after] = [
    baseline.coverBy(serving),
    baseline.coverBy(goal === 'add' ? [...sites, ...serving] : sites),
  ];
  const sumOf = (counts: (spot: number) => boolean): number =>
    hundredths(demand.weight.reduce((sum, weight, spot) => (counts(spot) ? sum + weight : sum), 0));
  const alone = sites.map((_, site) => sumOf((spot) => after[2 * spot] === site && after[2 * spot + 1] < 0));
  const spare = sites.length - found.sites.length;
  return {
    goal,
    count,
    function: baseline.function,
    miles,
    area,
    status: found.status,
    exact: found.status === 'optimal' && !found.sampled,
    tried: found.tried,
    sampled: found.sampled,
    basis: demand.basis,
    total: sumOf(() => true),
    coveredBefore: sumOf((spot) => before[2 * spot] >= 0),
    covered: sumOf((spot) => after[2 * spot] >= 0),
    sites: sites.map((site, i) => ({ ...site, alone: alone[i] })).sort((a, b) => b.alone - a.alone),
    dropped: goal === 'keep' ? serving.filter(({ station }) => !sites.some((site) => site.station === station)) : [],
    notes: [
      ...(spare > 0
        ? [`${found.sites.length} of these would cover as much, so the choice of the rest is arbitrary.`]
        : []),
      ...sites.flatMap((site) =>
        site.station ? [] : hopNotes(plan, `Site ${site.name}`, networkOf(plan).attach(site.position)),
      ),
      ...(baseline.function && rosterOf(plan).assumed ? [ASSUMED_ROSTER] : []),
      ...DEMAND_NOTES[demand.basis],
    ],
  };
}

/** The roads whose cover the sites would change, and those that would still have none. */
export function sitingRoads(
  plan: Plan,
  question: SitingQuestion,
  sites: readonly Site[],
): Record<'gained' | 'lost' | 'uncovered', Line[]> {
  const { demand, holdsPiece } = stakeOf(plan, question);
  const { serving, coverBy } = baselineOf(plan, question, demand);
  const [before, after] = [coverBy(serving), coverBy(question.goal === 'add' ? [...sites, ...serving] : sites)];
  const roads = (was: boolean, is: boolean): Line[] =>
    pieceLines(
      networkOf(plan),
      demand.pieces,
      (piece) => holdsPiece(piece) && before[2 * piece] >= 0 === was && after[2 * piece] >= 0 === is,
    );
  return { gained: roads(false, true), lost: roads(true, false), uncovered: roads(false, false) };
}
