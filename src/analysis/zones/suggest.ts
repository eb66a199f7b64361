import { stage } from '../../cache/stage';
import { boxesOf } from '../../county/boxes';
import { agenciesOf } from '../../county/demand/areas';
import type { Weighing } from '../../county/demand/types';
import { agencyTalkgroup, primariesOf } from '../../county/talkgroups';
import type { Database } from '../../db/database';
import type { Overlay } from '../../geo/overlay';
import { applyEdits } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { groupBy } from '../../plan/group';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import { rezone } from './assign';
import { boxLoadsOf, firstAlarmAgencies } from './loads';
import { neighboursOf } from './neighbours';
import type { ZoningProblem } from './partition';
import { anneal, isBetter, isSmall, tryEveryDivision, type Division } from './search';
import { MOST_ZONES, SEARCH_ROUNDS } from './words';
import { talkgroupZones, unionOf, type ZoneSuggestion } from './zones';

export interface ZonesWanted {
  count: number;
  /** How far a zone's load may be from the mean, as a share of it. */
  tolerance: number;
  weigh?: Weighing;
}

const NAMES = 'Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliett Kilo Lima'.split(' ');

interface Search {
  agencies: string[];
  problem: ZoningProblem;
  rounds: Division[];
}

const searchFor = stage(
  (db: Database, overlay: Overlay, plan: Plan, count: number, tolerance: number, weigh?: Weighing): Search => {
    const boxes = boxesOf(plan).all;
    const agencies = agenciesOf(plan).map(({ id }) => id);
    const keyOf = new Map(agencies.map((id, key) => [id, key]));
    const owned = agencies.map((id) => boxes.filter((box) => box.agency === id));
    // An agency's outlying pieces connect nothing: a zone that hung on one would be in pieces itself.
    const areas = owned.map((own) => unionOf(overlay, own).slice(0, 1));
    const landed = [...areas.keys()].filter((agency) => areas[agency].length > 0);
    const most = Math.min(landed.length, MOST_ZONES);
    if (most === 0) throw new InputError('No agency has a box, so there is nothing to divide. Load stations or boxes.');
    if (!Number.isInteger(count) || count < 1 || count > most) {
      const have = counted(landed.length, 'agency has', 'agencies have');
      throw new InputError(
        `Zones are made of whole agencies, and ${have} boxes. Ask for no more than ${counted(most, 'zone')}.`,
      );
    }
    const touching = neighboursOf(landed.map((agency) => areas[agency]));

    const { load } = boxLoadsOf(plan, weigh);
    const alarms = firstAlarmAgencies(plan, db).map(({ box, agencies: sent }) => ({
      members: [...new Set([boxes[box].agency, ...sent].flatMap((id) => keyOf.get(id) ?? []))].sort((a, b) => a - b),
      load: load[box] / 2,
    }));
    const teams = [...groupBy(alarms, ({ members }) => members.join()).values()].map((same) => ({
      members: same[0].members,
      load: same.reduce((sum, alarm) => sum + alarm.load, 0),
    }));
    const loads = owned.map((own) => own.reduce((sum, box) => sum + load[box.key], 0));
    const neighbours = agencies.map(
      (_, agency) => touching[landed.indexOf(agency)]?.map((next) => landed[next]) ?? null,
    );
    return { agencies, problem: { loads, neighbours, teams, count, tolerance }, rounds: [] };
  },
);

/** Runs the search as far as `rounds`, and keeps what it finds. Asking for a few more at a time shows progress. */
export function searchZones(db: Database, overlay: Overlay, plan: Plan, wanted: ZonesWanted, rounds: number): Search {
  const search = searchFor(db, overlay, plan, wanted.count, wanted.tolerance, wanted.weigh);
  const { problem } = search;
  if (search.rounds.length === 0 && isSmall(problem)) search.rounds.push(...[tryEveryDivision(problem) ?? []].flat());
  while (!isSmall(problem) && search.rounds.length < rounds) search.rounds.push(anneal(problem, search.rounds.length));
  return search;
}

/** Each zone keeps the talkgroup that most of its load is on today, so that the fewest crews change channel. */
function nameZones(plan: Plan, { agencies, problem }: Search, zoneOf: number[]): string[] {
  const unused = new Set([...primariesOf(plan), ...NAMES]);
  const overlaps = [
    ...groupBy(agencies.keys(), (i) => `${zoneOf[i]} ${agencyTalkgroup(plan, agencies[i]).talkgroup}`).values(),
  ]
    .map((own) => ({ first: own[0], load: own.reduce((sum, i) => sum + problem.loads[i], 0) }))
    .sort((a, b) => b.load - a.load);
  const names = new Array<string>(problem.count).fill('');
  for (const { first } of overlaps) {
    const { talkgroup } = agencyTalkgroup(plan, agencies[first]);
    if (!names[zoneOf[first]] && unused.delete(talkgroup)) names[zoneOf[first]] = talkgroup;
  }
  const spare = [...unused];
  return names.map((name) => name || (spare.shift() ?? ''));
}

/** Connected zones of whole agencies, balanced in load, with the least switching. */
export function suggestZones(db: Database, overlay: Overlay, plan: Plan, wanted: ZonesWanted): ZoneSuggestion {
  const search = searchZones(db, overlay, plan, wanted, SEARCH_ROUNDS);
  const { zoneOf, excess } = search.rounds.reduce((best, round) => (isBetter(round, best) ? round : best));
  const names = nameZones(plan, search, zoneOf);
  const all = search.agencies.map((agency, i) => ({
    agency,
    from: agencyTalkgroup(plan, agency).talkgroup,
    to: names[zoneOf[i]],
  }));
  const talkgroups = all.map(({ agency, to }): [string, string] => [agency, to]);
  const { edits } = rezone(plan, new Map(talkgroups));
  return {
    ...talkgroupZones(db, overlay, applyEdits(plan, edits), wanted.weigh),
    exact: isSmall(search.problem),
    balanced: excess === 0,
    moves: all.filter(({ from, to }) => from !== to),
    talkgroups: edits.length > 0 ? talkgroups : null,
  };
}
