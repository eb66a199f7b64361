import { compareIds } from './ids';
import { FORM_FUNCTIONS } from './schema';

/** Each function's spellings, and after the bar the short forms that mean it only in front of a unit's number. */
const SPELLINGS: Record<string, string> = {
  Engine: 'engine eng pumper | e en',
  Truck: 'truck trk ladder lad ldr tower twr aerial quint towerladder laddertruck | t tk tr l ld tl tw q',
  Rescue: 'rescue res rsq heavyrescue | r rs hr',
  Tanker: 'tanker tender tnk tkr tank watertender | t tk tn ta tan wt',
  Air: 'air airunit airlight cascade | a',
  Boat: 'boat marine fireboat | b bt',
  Brush: 'brush brushtruck grass wildland | b br bru',
  Foam: 'foam | f fm',
  Squad: 'squad sqd | s sq',
  'Fire Police': 'firepolice firepolic | fp',
  GFU: 'gfu |',
  HazMat: 'hazmat | hm hz haz',
  Ambulance: 'ambulance amb | a am',
  Medic: 'medic | m med',
  QRS: 'qrs |',
  ALS: 'als |',
  BLS: 'bls |',
  Utility: 'utility | u ut util',
  Attack: 'attack |',
  ATV: 'atv |',
  UTV: 'utv |',
};

const BY_WORD = new Map<string, string>();
const BY_PREFIX = new Map<string, string[]>();
for (const [name, spellings] of Object.entries(SPELLINGS)) {
  const [words, prefixes] = spellings.split('|').map((part) => part.split(' ').filter(Boolean));
  for (const word of words) BY_WORD.set(word, name).set(`${word}s`, name);
  for (const prefix of [...words, ...prefixes]) BY_PREFIX.set(prefix, [...(BY_PREFIX.get(prefix) ?? []), name]);
}

export const letters = (text: string): string => text.toLowerCase().replace(/[\s._&/-]/g, '');

/** Our name for a function, or null for one that we do not know. */
export function functionNamed(text: string): string | null {
  return BY_WORD.get(letters(text)) ?? null;
}

/** What a word or a short form can mean. `T` is a truck in one county and a tanker in the next. */
export const functionsAbbreviated = (text: string): string[] => BY_PREFIX.get(letters(text)) ?? [];

/** Every whole word for a function. */
export const FUNCTION_WORDS = [...BY_WORD.keys()];

/** Common on rosters, and so no sign of a slip. As headings they may hold anything: a Chief column holds names. */
const OTHER_FUNCTIONS =
  /^(decon|rehab|canteen|command|chief|battalion(chief)?|dutyofficer|traffic|support|service|light|collapse|dive|rit|arff|crash|dozer|drone|ems)$/;

export const isUsualFunction = (text: string): boolean =>
  functionNamed(text) !== null || OTHER_FUNCTIONS.test(letters(text));

/** The form's functions in its order, then the others in natural order. */
export function compareFunctions(a: string, b: string): number {
  const place = (fn: string): number =>
    FORM_FUNCTIONS.includes(fn) ? FORM_FUNCTIONS.indexOf(fn) : FORM_FUNCTIONS.length;
  return place(a) - place(b) || compareIds(a, b);
}

/** People, water and minutes are counted beside units, but are none. */
const NOT_UNITS =
  /staff|personnel|manpower|manning|people|persons?$|members|fire?fighter|^(min(imum)?|req(uired)?|num|no)?(ffs?|crews?(size)?|erf)$|minutes|^mins?$|time|turnout|seconds|miles|gpm|gallons|flow|^(rank|order|level|code|class|risk|zone|district|battalion(no|id)|page|rev(ision)?|sort(order)?|active)$/;

export const countsNoUnits = (heading: string): boolean => NOT_UNITS.test(letters(heading).replace(/[^a-z]/g, ''));
