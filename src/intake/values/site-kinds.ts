import { spaced } from './codes';

/** `support` belongs to the emergency services but houses no fire company. `other` is a school or a library. */
export type SiteKind = 'fire' | 'support' | 'other';

const FIRE =
  /\bfire(?! ?(hydrant|tower|lookout|lane|works|arm|stone|side))|\b(engine|hose|ladder|suppression|v?fd|vfc|vfrd?|fpd|fs ?\d*)\b/;
const FIRE_HOUSE =
  /\b(station|sta|stn|engine|fire ?(house|hall)|hose|suppression|vfd|vfc|volunteer|company|(squad|ladder|truck|rescue) \d+)\b/;
const SUPPORT =
  /dispatch|communications?\b|\b9 ?1 ?1\b|\bpsap\b|\beoc\b|training|academy|drill (tower|ground)|supply|logistics|warehouse|storage|maintenance|\bfleet\b|\bshops?\b|\badmin|\boffices?\b|prevention|\bmarshal('?s)?\b|museum|\bcommand\b|\b(bureau|arson|investigations?|equipment|reservoir|tank|cistern)\b/;
/** These are no fire house even with a station's number, unless the name has two things in it. */
const ONLY_SUPPORT = /training (cent|facility|academy|b\w*ld|ground|tower|site)|pump(ing)? station|dispatch cent/;
const NO_ENGINE = /\b(ems|ambulance|medic|paramedic|first aid|rescue squad|lifeguard)\b|^marine \d/;
const ONLY_BOAT = /^fire ?(boat|marine)( station)?\W*\d*$|^fire station\W+marine$/;
const OTHER =
  /police|\bpd\b|sheriff|law enforcement|patrol|precinct|\b(jail|prison|correction\w*|court ?house)\b|school|college|university|librar|hospital|clinic|nursing|post office|cemetery|church|(city|town|village) hall|(community|recreation|senior|civic|health) cent|public works|^parks?$/;
/** What comes before is then a place's name: Supply Fire Department. `Fire Department Training Center` is no such thing. */
const DEPARTMENT_LAST =
  /\bfire (department|dept|co|district|rescue|and rescue|pr(otection|evention) district)\W*(no\W*)?\d*$/;

/** The last word says what a thing is: the Fire and Police Clinic is a clinic. */
const NO_HOUSE_LAST = /\bfire\b.*\b(clinic|program|task force|credit union|memorial|pension( fund)?|foundation)$/;

/** From a site's kind or its name. `Station 5 and Training Center` is a fire house all the same. */
export function parseSiteKind(text: string): SiteKind | null {
  const words = spaced(text);
  const isFire = FIRE.test(words);
  if (!isFire && OTHER.test(words) && !/^(station|sta)\W*\d/.test(words)) return 'other';
  if ((!isFire && NO_ENGINE.test(words)) || ONLY_BOAT.test(words)) return 'support';
  if (DEPARTMENT_LAST.test(words)) return 'fire';
  if (NO_HOUSE_LAST.test(words)) return 'support';
  if (ONLY_SUPPORT.test(words) && !/\band\b|[&/]/.test(words.replace(/fire\W*(and|[&/])\W*(rescue|ems)/, '')))
    return 'support';
  if (SUPPORT.test(words) && !FIRE_HOUSE.test(words)) return 'support';
  return isFire || /^stations?$/.test(words) ? 'fire' : null;
}

/** A fire house may share a building with the police or the town's offices, but is no playground or fuel pump. */
export const mayShareBuilding = (kind: string): boolean =>
  /police|sheriff|law|safety|hall|munic|govern|public works|communit|multi|joint|shared/i.test(kind);

/** By its kind where that tells, else by its name. */
export function isSupportSite(name: string, kind: string): boolean {
  if (parseSiteKind(kind) === 'support') return true;
  return (
    (!FIRE_HOUSE.test(spaced(kind)) || ONLY_SUPPORT.test(spaced(name))) &&
    parseSiteKind(name) === 'support' &&
    !housesNoEngine(name)
  );
}

/** An ambulance or boat station, which is in service once the roster gives it a unit. */
export const housesNoEngine = (name: string): boolean =>
  [NO_ENGINE, ONLY_BOAT].some((words) => words.test(spaced(name)));

export const servesEmergencies = (text: string): boolean =>
  FIRE.test(spaced(text)) ||
  housesNoEngine(text) ||
  /dispatch|9 ?1 ?1|psap|\beoc\b|emergency|rescue/.test(spaced(text));
