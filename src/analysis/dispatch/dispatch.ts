import type { Database } from '../../db/database';
import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import { PRESET } from '../../plan/preset';
import type { Period, Plan, Unit } from '../../plan/types';
import { listed, ordinal } from '../../plan/words';
import { cardNotes, chooseCard } from '../cards/chiefs-cards';
import { rankCards } from '../cards/rank';
import { planAssumptions } from '../cards/run-cards';
import { boxesOf } from '../county/boxes';
import { rosterOf, spellFunction, withCrewMates } from '../county/roster';
import { stationsOf } from '../county/stations';
import { attachPlace } from '../locate/attach-place';
import { locate, type Location } from '../locate/locate';
import { drivesTo, type Drive } from '../miles/drives';
import { hopNotes } from '../miles/hop-notes';
import { agencyTalkgroup, boxTalkgroups } from '../zones/talkgroups';
import { DEFAULT_TYPE, findSetup, levelOf, periodAt } from './responses';

export interface DispatchQuestion {
  address: string;
  type: string;
  minuteOfDay: number;
}

export interface DueUnit extends Drive {
  unit: string;
  station: string;
  function: string;
  /** The level that brought it. */
  alarm: string;
  mutualAid: boolean;
  switchTalkgroup: boolean;
  /** Why it is on the incident. */
  why: string;
}

export interface Dispatch {
  location: Location;
  box: string | null;
  /** The box's name, which for a special box is its site's. */
  boxName: string;
  agency: string;
  type: string;
  period: Period;
  talkgroup: { primary: string | null; ops: string | null };
  units: DueUnit[];
  shortfalls: { function: string; missing: number }[];
  /** What was assumed, and what to look at. */
  notes: string[];
}

/** The preset's incident types, and any others that the plan's responses name. */
export function incidentTypes(plan: Plan): string[] {
  const all = [...PRESET.incidentTypes.map((one) => one.type), ...plan.responses.map((row) => row.incident_type)];
  return [...new Map(all.map((type) => [looseKey(type), type])).values()].filter((type) => type !== DEFAULT_TYPE);
}

function requireType(plan: Plan, name: string): string {
  const types = incidentTypes(plan);
  const type = [...types, DEFAULT_TYPE].find((one) => looseKey(one) === looseKey(name));
  if (type) return type;
  const alike = types.filter((one) =>
    looseKey(name)
      .split(/\W+/)
      .some((word) => word && one.includes(word)),
  );
  throw new InputError(`"${name}" is no incident type. Try ${listed(alike.length > 0 ? alike : types, 5, 'or')}.`);
}

/** The first alarm for an address. Units are chosen in card order, and their miles are to the address. */
export function dispatch(db: Database, plan: Plan, question: DispatchQuestion): Dispatch {
  const type = requireType(plan, question.type);
  const period = periodAt(question.minuteOfDay);
  const { location, place } = locate(plan, question.address);
  const box = boxesOf(plan).byId.get(location.box ?? '') ?? null;
  const result: Dispatch = {
    location,
    box: location.box,
    boxName: box?.name ?? '',
    agency: box?.agency ?? '',
    type,
    period,
    talkgroup: { primary: null, ops: null },
    units: [],
    shortfalls: [],
    notes: [],
  };
  if (!place) return result;

  const scene = attachPlace(plan, place);
  const setup = findSetup(plan, box, type);
  const level = levelOf(setup, '1', period) ?? { runCard: '', counts: {} };
  const choice = chooseCard(plan, level.runCard, box);
  const roster = rosterOf(plan);
  const counts = new Map(Object.entries(level.counts).map(([fn, count]) => [spellFunction(roster, fn), count]));
  const [card] = rankCards(db, plan, [{ place: box?.measure ?? scene, card: choice.card }], [...counts.keys()]);
  const primary = box ? boxTalkgroups(db, plan)[box.key] : agencyTalkgroup(plan, '');
  const driveFrom = drivesTo(plan, scene ?? box?.measure ?? null);

  const sent: Unit[] = [];
  for (const [fn, count] of counts) {
    let missing = count;
    for (const { unit, rank, source } of card.get(fn) ?? []) {
      if (missing === 0) break;
      if ((unit.staffed && unit.staffed !== period) || withCrewMates(roster, sent).includes(unit)) continue;
      sent.push(unit);
      missing--;
      const agency = stationsOf(plan).byId.get(unit.station)?.agency ?? '';
      result.units.push({
        unit: unit.unit,
        station: unit.station,
        function: fn,
        alarm: '1',
        ...driveFrom(unit.station, fn),
        mutualAid: agency !== result.agency,
        switchTalkgroup: agency !== result.agency && agencyTalkgroup(plan, agency).talkgroup !== primary.talkgroup,
        why: `${ordinal(rank)} ${source === 'listed' ? `on card ${choice.card?.name}` : 'by road miles to the box'}`,
      });
    }
    if (missing > 0) result.shortfalls.push({ function: fn, missing });
  }

  const structureFire = PRESET.incidentTypes.some((one) => one.type === type && one.structureFire);
  const ops = plan.talkgroups.find((row) => row.talkgroup === primary.talkgroup)?.ops[0] ?? null;
  result.talkgroup = { primary: primary.talkgroup, ops: result.units.some((unit) => unit.mutualAid) ? ops : null };
  result.notes = [
    ...planAssumptions(plan),
    ...cardNotes(choice),
    ...(scene ? hopNotes(plan, 'This place', scene) : ["Miles are assumed to be those to the box's measure point."]),
    box ? '' : 'With no box, units are assumed to be due in order of road miles to the place itself.',
    counts.size === 0 ? `The first alarm of ${type} is not set up here, so it sends nothing.` : '',
    setup.from === 'template' ? "The plan has no response for this type here, so Boxcard's template is assumed." : '',
    structureFire && setup.isDefault ? `This structure fire falls to the ${setup.from}'s default response.` : '',
    primary.assumed ? `Talkgroup ${primary.talkgroup} is assumed: none is given for this box or its agency.` : '',
  ].filter(Boolean);
  return result;
}
