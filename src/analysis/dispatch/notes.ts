import { planAssumptions } from '../../county/assumptions';
import {
  assumesHydrants,
  DEFAULT_TYPE,
  levelOf,
  sourceOfLevel,
  tankersAddedFor,
  type Setup,
} from '../../county/cards/responses';
import { hopNotes, undrivenNotes } from '../../county/miles/hop-notes';
import { rosterOf } from '../../county/roster';
import type { Membership } from '../../county/talkgroups';
import { policyOf, type IncidentType } from '../../plan/policy';
import { listedType } from '../../plan/policy/incident-types';
import type { Period, Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { idleHomeCompany } from './announcement';
import { askedCounts, isEms, type CallForUnits, type Sending } from './call';
import type { Scene } from './scene';
import type { DueUnit } from './types';
import { ASSUMES_HYDRANTS, tankersAddedText } from './words';

export function sourceName({ from, isDefault }: Setup): string {
  if (from === 'template') return "Boxcard's template";
  return `the ${from}'s ${isDefault ? 'default' : 'setup for this type'}`;
}

export function responseName(setup: Setup): string {
  const { firstAlarmFrom } = setup;
  return sourceName(setup) + (firstAlarmFrom ? `, with the first alarm from ${sourceName(firstAlarmFrom)}` : '');
}

export function alreadyOpen({ location: here }: Scene, open: readonly Scene[]): string[] {
  return open.some(({ location }) => location.label === here.label && location.community === here.community)
    ? ['An incident is open at this address already. This is a second call there, so it gets other units.']
    : [];
}

const isSerious = ({ rescue, lifeAtRisk, cardiacArrest }: IncidentType): boolean =>
  Boolean(rescue || lifeAtRisk || cardiacArrest);

const needsEms = ({ ems, cardiacArrest }: IncidentType): boolean => Boolean(ems || cardiacArrest);

const asksForEms = (plan: Plan, setup: Setup, period: Period): boolean =>
  [...askedCounts(plan, levelOf(setup, '1', period)?.counts ?? {}).keys()].some((fn) => isEms(plan, fn));

export function dispatchWarnings(
  { plan, type, period }: CallForUnits,
  setup: Setup,
  units: readonly DueUnit[],
): string[] {
  const unreached = units.filter(({ miles }) => miles === null).map(({ unit }) => unit);
  const { from, isDefault, firstAlarmFrom } = setup;
  return [
    type.structureFire && isDefault
      ? `This structure fire falls to the ${from}'s default response: the ${from} has no rows for ${type.type}.`
      : '',
    isDefault && !type.structureFire && isSerious(type)
      ? `This call falls to the ${from}'s default response: the ${from} has no rows for ${type.type}.`
      : '',
    needsEms(type) && !asksForEms(plan, setup, period)
      ? 'The response asks for no EMS unit, so none is sent. Add one to the setup, unless EMS is dispatched separately.'
      : '',
    firstAlarmFrom
      ? `The ${from} sets up no first alarm for ${isDefault ? 'its default' : type.type}, so that comes from ${sourceName(firstAlarmFrom)}${firstAlarmFrom.isDefault ? ' response' : ''}.`
      : '',
    unreached.length > 0 ? `No route: ${listed(unreached, 4)} cannot reach this place by the loaded roads.` : '',
  ].filter(Boolean);
}

export function dispatchNotes(sending: Sending, scene: Scene, setup: Setup, primary: Membership): string[] {
  const { plan, type, storm, failing } = sending.call;
  const policy = policyOf(plan);
  const home = idleHomeCompany(sending);
  const neverCalled = [...rosterOf(plan).byName.values()]
    .filter((unit) => failing?.has(unit))
    .map(({ unit }) => unit)
    .filter((name) => !sending.noResponse.some(({ unit }) => unit === name));
  const isUnlisted = type.type !== DEFAULT_TYPE && !listedType(policy, type.type);
  const notes = [
    sourceOfLevel(setup, '1').from === 'template'
      ? `The plan has no ${setup.firstAlarmFrom ? 'first alarm' : 'response'} for this type here, so Boxcard's template is assumed. It is our starting point, not ${policy.name}'s.`
      : '',
    assumesHydrants(plan, setup, type.type) ? ASSUMES_HYDRANTS : '',
    tankersAddedText(tankersAddedFor(setup)),
    ...sending.notes,
    storm && isUnlisted
      ? `The policy does not list ${type.type}, so how a storm affects it is assumed from its name.`
      : '',
    home && `${home} is alerted too, for a second call in its area.`,
    neverCalled.length > 0 ? `Not due here, so failing to respond changes nothing: ${listed(neverCalled)}.` : '',
    ...planAssumptions(plan),
    ...(scene.spot
      ? [...undrivenNotes(plan, scene.place?.road ?? null, scene.spot), ...hopNotes(plan, 'This place', scene.spot)]
      : ["Miles are assumed to be those to the box's measure point."]),
    scene.box ? '' : 'With no box, units are assumed to be due in order of road miles to the place itself.',
    primary.assumed ? `Talkgroup ${primary.talkgroup} is assumed: none is given for this box or its agency.` : '',
  ];
  return [...new Set(notes.filter(Boolean))];
}
