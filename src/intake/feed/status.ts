import { unitMatcher } from '../../county/history/units';
import { rosterOf } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { unitSpellings } from '../../county/unit-spellings';
import type { FeedState } from '../../plan/feed-settings';
import { groupBy } from '../../plan/group';
import { compareIds, looseKey } from '../../plan/ids';
import type { Plan, Unit } from '../../plan/types';
import { incidentOf, type FeedIncident } from './incidents';
import { meaningOf, wordKey } from './status-words';
import type { CadReport, FeedSnapshot } from './types';

export interface FeedUnit {
  unit: string;
  status: FeedState;
  /** Where it is due from. */
  station: string;
  home: string;
  /** The open call that it is at, or null. An available unit may be at one. */
  call: string | null;
  /** The CAD's word. Null when the feed says nothing of the unit, or the plan keeps it out of service. */
  word: string | null;
}

/** A feed in the plan's terms. */
export interface FeedStatus {
  /** Every unit on the roster. */
  units: FeedUnit[];
  /** The open calls that have one of them. */
  incidents: FeedIncident[];
  /** The CAD's names that fit no unit, or several. */
  unknownUnits: string[];
  ambiguousUnits: { name: string; units: string[] }[];
  unknownStatuses: { word: string; units: string[] }[];
  unknownStations: string[];
  coveringElsewhere: string[];
}

/** By id, by name, or by number as a CAD writes it: `STA71` is 7-1. Null unless just one fits. */
function stationNamed(plan: Plan, text: string): string | null {
  const bare = (name: string): string => wordKey(name).replace(/^(station|sta|stn|st|s)(?=\d)/, '');
  const keys = [looseKey, bare, (name: string) => bare(name).replace(/^0+/, '')];
  const fits = keys.flatMap((keyOf) =>
    (['id', 'name'] as const).map((field) => stationsOf(plan).all.filter((one) => keyOf(one[field]) === keyOf(text))),
  );
  const found = fits.find(({ length }) => length > 0);
  return text && found?.length === 1 ? found[0].id : null;
}

const sorted = (names: Iterable<string>): string[] => [...new Set(names)].sort(compareIds);

/** Rule 13: a unit on an open call is busy until it clears, and one that covers another station is at that station. */
export function feedStatusOf(plan: Plan, { calls, reports }: Pick<FeedSnapshot, 'calls' | 'reports'>): FeedStatus {
  const [roster, match, { cadUnits, feedStatuses }] = [rosterOf(plan), unitMatcher(plan), plan.settings];
  const strangers: string[] = [];
  const latest = new Map<Unit, CadReport>();
  for (const report of reports) {
    const { unit } = match(report.unit, '');
    if (unit && (report.isAssigned || !latest.get(unit)?.isAssigned)) latest.set(unit, report);
    if (!unit && cadUnits[report.unit] !== '') strangers.push(report.unit);
  }

  const unread: [word: string, unit: string][] = [];
  const [unknownStations, coveringElsewhere]: string[][] = [[], []];
  const units = [...roster.byName.values()].map((own): FeedUnit => {
    const [{ unit, station: home }, report, isIdle] = [own, latest.get(own), roster.outOfService.has(own)];
    const atHome = { unit, station: home, home, call: null, word: null };
    if (!report) return { ...atHome, status: isIdle ? 'out-of-service' : 'available' };
    const meaning = report.isAssigned ? 'busy' : meaningOf(report.status, feedStatuses);
    if (isIdle && meaning !== 'busy') return { ...atHome, status: 'out-of-service' };
    const station = stationNamed(plan, report.station);
    const isFree = meaning === 'available' || meaning === 'on-incident' || (meaning === 'covering' && station !== null);
    if (!meaning) unread.push([report.status, unit]);
    if (meaning === 'covering' && !station) coveringElsewhere.push(unit);
    else if (isFree && report.station && !station) unknownStations.push(report.station);
    const isAtCall = !meaning || meaning === 'busy' || meaning === 'on-incident';
    return {
      ...atHome,
      status: isFree ? 'available' : meaning === 'out-of-service' ? meaning : 'busy',
      station: station ?? home,
      call: isAtCall && calls.some(({ id }) => id === report.call) ? report.call : null,
      word: report.status,
    };
  });

  const unitsMeant = unitSpellings(roster);
  const unknownUnits = sorted(strangers);
  return {
    units,
    incidents: calls.filter(({ id }) => units.some(({ call }) => call === id)).map((call) => incidentOf(plan, call)),
    unknownUnits,
    ambiguousUnits: unknownUnits
      .map((name) => ({ name, units: unitsMeant(name, '').map(({ unit }) => unit) }))
      .filter((one) => one.units.length > 1),
    unknownStatuses: [...groupBy(unread, ([word]) => word)].map(([word, rows]) => ({
      word,
      units: rows.map(([, unit]) => unit),
    })),
    unknownStations: sorted(unknownStations),
    coveringElsewhere,
  };
}
