import { cardMoves } from '../../county/cards/listed-transfers';
import { findSetup } from '../../county/cards/responses';
import { drivesTo } from '../../county/miles/drives';
import { cardMiles } from '../../county/miles/station-miles';
import { agencyTalkgroup } from '../../county/talkgroups';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { announce, promptsFor } from './announcement';
import { isDue } from './assignment';
import { withReplacedUnits } from './availability';
import type { CallForUnits, Sending } from './call';
import { closerUnits } from './closer';
import { nameCommand } from './command';
import { callFor, runningIncidents, unitsSent } from './incident';
import { alreadyOpen, dispatchNotes, dispatchWarnings, responseName } from './notes';
import { orderNote } from './order-note';
import { assignTalkgroups, primaryOf } from './radio';
import { sceneAt, type Incident, type Scene } from './scene';
import { send } from './send';
import { shrinks } from './storm';
import type { Dispatch, DispatchQuestion, DueUnit } from './types';
import { waterAt } from './water/supply';
import { dryWarnings } from './water/words';

function emptyDispatch({ location, box }: Scene, { type, alarm, period }: CallForUnits): Dispatch {
  return {
    location,
    box: location.box,
    boxName: box?.name ?? '',
    agency: box?.agency ?? '',
    type: type.type,
    alarm,
    period,
    response: '',
    talkgroup: { primary: null, ops: null, noneFree: false, local: null, why: '' },
    command: null,
    commandWhy: '',
    announcement: null,
    preAlert: null,
    onResponse: null,
    waves: [],
    units: [],
    meanOver: box?.measure?.demand?.basis ?? null,
    orderNote: '',
    transfers: [],
    shortfalls: [],
    noResponse: [],
    closer: [],
    water: null,
    prompts: [],
    warnings: [],
    notes: [],
  };
}

function cardTransfers(
  { call, assignment }: Sending,
  { busy = [], outOfService = [], moved, locked = [] }: DispatchQuestion,
  open: readonly Incident[],
): Dispatch['transfers'] {
  const { plan, box, struck, alarm, period, availability } = call;
  if (!box) return [];
  const taken = [
    ...assignment.places.map(({ unit }) => unit),
    ...open.flatMap(({ units }) => units),
    ...availability.standIns.keys(),
    ...availability.onLoan,
  ];
  const away = [...busy, ...outOfService, ...taken.map(({ unit }) => unit)];
  return cardMoves(plan, { box: box.id, struck, alarm }, { busy: away, moved, locked, period });
}

/** Who goes to an address, and all that is said on the radio. Units are chosen in card order; miles are to the address. */
export function dispatch(db: Database, stored: Plan, question: DispatchQuestion): Dispatch {
  const plan = withReplacedUnits(stored, question);
  const scene = sceneAt(plan, question.address);
  const open = runningIncidents(db, plan, question);
  const call = callFor(db, plan, question, scene, open);
  const empty = emptyDispatch(scene, call);
  if (!scene.place) return empty;

  const sending = send(call);
  const { assignment, waves, shortfalls, noResponse } = sending;
  const primary = primaryOf(db, plan, scene.box);
  const measure = scene.box?.measure ?? null;
  const driveFrom = drivesTo(plan, scene.spot ?? measure);
  const units = assignment.places.filter(isDue).map(({ unit, function: fn, alarm, state, why }): DueUnit => {
    const [station, agency] = [assignment.stationOf(unit), assignment.agencyOf(unit)];
    return {
      unit: unit.unit,
      station,
      agency,
      function: fn,
      alarm,
      ...driveFrom(station, fn),
      boxMiles: cardMiles(plan, measure, station, fn),
      mutualAid: agency !== empty.agency,
      switchTalkgroup: agencyTalkgroup(plan, agency).talkgroup !== primary.talkgroup,
      waiting: state === 'waiting',
      why,
    };
  });

  const incident = { ...scene, type: call.type, alarm: call.alarm, units: unitsSent(sending) };
  const talkgroup = assignTalkgroups(db, plan, incident, open, question.extended);
  const setup = findSetup(plan, scene.box, call.type.type);
  const water = scene.spot && !call.type.ems ? waterAt(sending, scene.spot, driveFrom) : null;
  return {
    ...empty,
    response: responseName(setup) + (shrinks(call) ? ', cut down for the storm alert' : ''),
    talkgroup,
    ...nameCommand(plan, incident, open, question.unifiedCommand),
    ...announce(sending, incident, talkgroup),
    waves,
    units,
    orderNote: orderNote(sending, units),
    transfers: cardTransfers(sending, question, open),
    shortfalls,
    noResponse,
    closer: scene.spot ? closerUnits(sending, units, scene.spot, driveFrom) : [],
    water,
    prompts: promptsFor(sending, incident),
    warnings: [
      ...alreadyOpen(scene, open),
      ...dispatchWarnings(call, setup, units),
      ...(call.type.structureFire ? dryWarnings(water) : []),
    ],
    notes: dispatchNotes(sending, scene, setup, primary),
  };
}
