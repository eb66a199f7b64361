import * as v from 'valibot';

const name = v.pipe(v.string(), v.trim(), v.nonEmpty('is blank'));
const names = v.array(name);
const whole = (least: number): v.GenericSchema<number> =>
  v.pipe(
    v.number('is no number'),
    v.check((value) => Number.isInteger(value) && value >= least && value <= 999, `is not from ${least} to 999`),
  );
const flag = v.optional(v.boolean());
const alarm = v.picklist(['1', 'W', '2', '3', '4', '5']);
const counts = v.record(name, whole(0));
/** Incident types by name, or by class: "any structure fire". See `isOneOf`. */
const types = names;

const INCIDENT_TYPE = v.object({
  type: name,
  /** The name of its response in the template. */
  response: v.string(),
  structureFire: flag,
  rescue: flag,
  nonEmergency: flag,
  lowPriority: flag,
  ems: flag,
  cardiacArrest: flag,
  /** Left out, it is presumed from the type's name. */
  lifeAtRisk: flag,
  /** How many alarm lines the blank Box Setup form has for it. Left out, a structure fire has 4 and any other 1. */
  alarmsOnForm: v.optional(v.picklist([1, 2, 3, 4])),
});

/** It is shown when all of its conditions hold. An empty list of types is every type. */
const PROMPT = v.object({
  text: name,
  types,
  fromAlarm: v.optional(alarm),
  /** Words, one of which is in the special box's name. */
  sites: v.optional(names),
  fromCompanies: v.optional(whole(0)),
  outOfCounty: flag,
});

const TIMER = v.object({
  name,
  everyMinutes: whole(1),
  /** What starts it. `request` is command's asking for it. */
  from: v.picklist(['dispatch', 'arrival', 'request']),
  /** An empty list is every type. */
  types,
  untilUnderControl: flag,
  /** It runs only while one EMS unit is all that is on the incident. */
  emsAlone: flag,
  /** Mark 1 is the first, and 0 is every mark. */
  checklist: v.array(v.object({ mark: whole(0), text: name })),
});

/** Everything in which counties differ. docs/policy.md describes each part. */
export const POLICY = v.object({
  incidentTypes: v.pipe(v.array(INCIDENT_TYPE), v.nonEmpty('is empty')),
  /** The house fire: the type to show first, and to judge first alarms by. */
  usualType: name,
  /** Our starting point, as totals by alarm. The first serves any type that names no other. */
  template: v.pipe(v.array(v.object({ name, levels: v.array(v.object({ alarm, counts })) })), v.nonEmpty('is empty')),
  /** County-wide task forces, for a plan that has none of the same name. */
  taskForces: v.array(v.object({ name, counts })),
  /** A function, unit or task force, and the task force or nearest unit of a function that comes with it. */
  escorts: v.array(v.object({ resource: name, brings: name })),
  /** Names that rosters use for one function. */
  sameFunctions: v.array(names),
  emsFunctions: names,
  replaceListedStations: v.boolean(),
  standInsKeepOwnCalls: v.boolean(),
  secondCallAlertsNextDue: v.boolean(),
  /** The function that the first-due fire company sends to a cardiac arrest. Blank for none. */
  cardiacArrestAdds: v.string(),
  /** How many stay in the county when aid leaves it. */
  ambulancesKept: whole(0),
  /** How long a unit that has not responded is waited for. */
  noResponse: v.object({
    minutes: whole(1),
    companyRespondedMinutes: whole(1),
    nonEmergencyMinutes: whole(1),
    emsMinutes: v.nullable(whole(1)),
  }),
  /** What stays whole in a storm alert, and how many fire units the rest get. */
  storm: v.object({ fullResponse: types, keepLifeAtRisk: v.boolean(), keepHigherAlarms: v.boolean(), units: whole(1) }),
  /** For a plan with no talkgroups table. */
  talkgroups: v.pipe(v.array(v.object({ talkgroup: name, ops: names })), v.nonEmpty('is empty')),
  /** When one agency's incident is large enough for an ops talkgroup. */
  ops: v.object({ fromAlarm: alarm, fromUnits: whole(1), types }),
  /** Phrases with `{fields}`, read in order. One with an empty field is left out. */
  announcement: v.object({ parts: names, onResponse: names, preAlertTypes: types, preAlert: names }),
  /** Names with `{fields}`, of which the first that can be filled is used. */
  command: v.object({
    usual: names,
    alone: names,
    second: names,
    renameFirst: v.boolean(),
    unified: names,
    unifiedTypes: types,
  }),
  prompts: v.array(PROMPT),
  timers: v.array(TIMER),
  /** When cover is arranged at a working fire. Null where command asks for it. */
  transferMinutes: v.nullable(whole(1)),
  /** How long units are usually away, where the history does not tell. An outage is with no incident. */
  incidentMinutes: v.object({
    structureFire: whole(1),
    rescue: whole(1),
    other: whole(1),
    eachAlarm: whole(0),
    outage: whole(1),
  }),
  /** `company-class` is XX-NN: the first-due company, and a number in the range of the box's class. Areas come first. */
  numbering: v.object({
    scheme: v.picklist(['free', 'company-class']),
    classes: v.array(v.object({ name, from: whole(0), to: whole(0) })),
  }),
  noticeDays: whole(0),
  refuseDuplicateBoxes: v.boolean(),
  /** `namesDelegates`: the page also names who may make later changes. */
  authorization: v.object({ signers: names, statement: v.string(), namesDelegates: v.boolean() }),
});

export type PolicyRules = v.InferOutput<typeof POLICY>;
export type IncidentType = v.InferOutput<typeof INCIDENT_TYPE>;
export type Timer = v.InferOutput<typeof TIMER>;

export interface Policy extends PolicyRules {
  /** The preset's. */
  name: string;
  county: string;
  summary: string;
}
