import { boxesOf, requireBox, type PlacedBox } from '../../county/boxes';
import { rankCards } from '../../county/cards/rank';
import { agenciesOf } from '../../county/demand/areas';
import { stationsOf } from '../../county/stations';
import { isInHouse, stationTimesOf } from '../../county/travel/times';
import type { Database } from '../../db/database';
import { InputError } from '../../plan/errors';
import { groupBy, least, sumOf } from '../../plan/group';
import { looseKey } from '../../plan/ids';
import { stationLabel } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import { formatCount, listed } from '../../plan/words';
import { defaultCardOf } from '../cards/run-cards';
import { boxWords } from '../redraw/chosen';
import { agencyNames, aidChanges } from '../replay/compare';
import type { Outcome } from '../replay/outcome';
import type { Trial } from '../replay/trial';
import type { Burden, Limits, Suggestion } from './types';

export function keptBoxTest(plan: Plan, { keptBoxes = [], keptAgencies = [] }: Limits): (box: PlacedBox) => boolean {
  const ids = new Set(keptBoxes.map((name) => requireBox(boxesOf(plan), name).id));
  const agencies = keptAgencies.map((name) => {
    const all = agenciesOf(plan);
    const agency = all.find((one) => [one.id, one.name].some((text) => looseKey(text) === looseKey(name)));
    if (!agency)
      throw new InputError(
        `There is no agency "${name}". The plan has ${listed(
          all.map(({ id }) => id),
          6,
        )}.`,
      );
    return agency.id;
  });
  return ({ id, agency }) => ids.has(id) || agencies.includes(agency);
}

/** Any new or moved unit shifts the far end of every card, so a kept card is held to this many. */
const KEPT_DEPTH = 3;

/** By box id, the first units of a function on its default card. */
export function topsOfCards(db: Database, plan: Plan, boxes: readonly PlacedBox[], fn: string): Map<string, string> {
  const wanted = boxes.map((box) => ({ place: box.measure, card: defaultCardOf(plan, box).card }));
  const ranked = rankCards(db, plan, wanted, [fn], KEPT_DEPTH);
  return new Map(
    boxes.map(({ id }, i) => [
      id,
      (ranked[i].get(fn) ?? [])
        .slice(0, KEPT_DEPTH)
        .map(({ unit }) => unit.unit)
        .join('\n'),
    ]),
  );
}

/** How a changed plan breaks the limit on cards, or ''. */
export function keptCardChange(db: Database, kept: ReadonlyMap<string, string>, plan: Plan, fn: string): string {
  const tops = topsOfCards(
    db,
    plan,
    boxesOf(plan).all.filter(({ id }) => kept.has(id)),
    fn,
  );
  const changed = [...kept.keys()].filter((id) => tops.get(id) !== kept.get(id));
  return changed.length > 0 ? `The first ${KEPT_DEPTH} due would change in ${boxWords(changed)}` : '';
}

/** A smaller rise in a year is the luck of the draws. */
const LEAST_RISE = { runs: 3, share: 0.015 };

const rises = ({ before, after }: Burden): boolean =>
  after - before >= Math.max(LEAST_RISE.runs, before * LEAST_RISE.share);
const breaks = (one: Burden, limit: number): boolean => one.after > limit && (one.before <= limit || rises(one));
const largestRise = (all: Burden[]): Burden | null =>
  all.some(rises) ? least(all.filter(rises), ({ before, after }) => before - after) : null;

/** Whose work grows the most, and the first limit that is broken, or ''. One who is already over a limit may not get more. */
export function burdensOf(
  { covered }: Trial,
  [before, after]: readonly [Plan, Plan],
  [was, now]: readonly [Outcome, Outcome],
  { mostVolunteerRuns = Infinity, mostAid = Infinity }: Limits,
): Pick<Suggestion, 'runs' | 'aid'> & { broken: string } {
  const years = covered.days / 365;
  const [old, fresh] = [was, now].map(({ loads }) => groupBy(loads, ({ station }) => station));
  const yearly = (loads: Outcome['loads'] = []): number => sumOf(loads, ({ runs }) => runs) / was.firsts.length / years;
  const times = stationTimesOf(after);
  const stations = stationsOf(after).all.map(({ id, key }) => ({
    name: stationLabel(id),
    before: yearly(old.get(id)),
    after: yearly(fresh.get(id)),
    isVolunteer: !isInHouse(after, times[key], 'day') || !isInHouse(after, times[key], 'night'),
    isNew: !before.stations.some(({ station }) => station === id),
  }));
  const aid = aidChanges(agencyNames(before, after), was, now).map(({ name, given }) => ({
    name,
    before: given.before / years,
    after: given.after / years,
  }));
  const overworked = stations.find((one) => one.isVolunteer && !one.isNew && breaks(one, mostVolunteerRuns));
  const generous = aid.find((one) => breaks(one, mostAid));
  const count = ({ after: runs }: Burden): string => formatCount(Math.round(runs));
  return {
    runs: largestRise(
      stations
        .filter(({ isNew }) => !isNew)
        .map(({ name, before: from, after: to }) => ({ name, before: from, after: to })),
    ),
    aid: largestRise(aid),
    broken: overworked
      ? `${overworked.name} would have ${count(overworked)} runs a year`
      : generous
        ? `${generous.name} would give aid ${count(generous)} times a year`
        : '',
  };
}
