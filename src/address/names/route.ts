import { BOUNDS, DIRECTIONS, PLAIN_TYPES, ROUTE_BRANCHES, STATES } from './vocabulary';

/** A numbered or lettered road within a name. */
export interface Route {
  /** Blank for a plain "Route" or "Highway", which may be of any system. */
  system: string;
  /** The postal code of the state that it names, if it names one. */
  state: string;
  number: string;
  /** The words from `start` up to `end` spell it. */
  start: number;
  end: number;
}

const WAY = '(?:HIGHWAY|HWY|HIWAY|HIWY|HWAY|HGWY|HY|ROUTE|RTE|RT)';
const KIND = `(?:${WAY}|ROAD|RD)`;
const TRUNK = `(?:(?:TRUNK|TRK|TK)(?: ${KIND})?|${KIND})`;
const SYSTEMS: readonly [system: string, pattern: RegExp][] = [
  ['INTERSTATE', new RegExp(`^(?:I|IH|INTERSTATE)(?: ${KIND})?$`)],
  ['US', new RegExp(`^(?:US|U S|USH|UNITED STATES)(?: ${KIND})?$`)],
  ['STATE', new RegExp(`^(?:SR|S R|SH|STH|STHY|STATE|(?:STATE|ST) ${TRUNK})$`)],
  ['COUNTY', new RegExp(`^(?:CR|C R|CTH|CSAH|CORD|COUNTY|(?:COUNTY|COUNTRY|CO|CNTY|CTY|PARISH) ${TRUNK})$`)],
  ['TOWNSHIP', new RegExp(`^(?:TR|(?:TOWNSHIP|TWP) ${KIND})$`)],
  ['FARM', new RegExp(`^(?:FM|F M|FARM TO MARKET|FARM)(?: ${KIND})?$`)],
  ['RANCH', new RegExp(`^(?:RANCH TO MARKET(?: ${KIND})?|(?:RANCH|RM) ${KIND})$`)],
  ['FOREST', new RegExp(`^(?:FSR|NFSR|(?:FOREST|FOREST SERVICE|FS|USFS) ${KIND})$`)],
  ['', new RegExp(`^${WAY}$`)],
];
/** These are routes only where they start a name: in "Oak St Rm 620" and "Avenue M 37" the number is a room's. */
const OPENERS: ReadonlyMap<string, [system: string, state: string]> = new Map([
  ['RM', ['RANCH', '']],
  ['M', ['STATE', 'MI']],
  ['K', ['STATE', 'KS']],
]);
const BY_STATE = new RegExp(`^([A-Z]+(?: [A-Z]+)??)(?: (STATE))?(?: (${KIND}|SR))?$`);
const LETTERS = /^([A-Z]{1,2}|([A-Z])\2\2|[A-Z]\d{1,3}[A-Z]?)$/;
const LONGEST_PREFIX = 5;

function systemOf(prefix: string): [system: string, state: string] | null {
  const known = SYSTEMS.find(([, pattern]) => pattern.test(prefix));
  if (known) return [known[0], ''];
  const [, name = '', saysState, kind] = BY_STATE.exec(prefix) ?? [];
  const state = name === 'NYS' ? 'NY' : STATES.get(name.replace(/(?<=\w\w) /, ''));
  // NE 30 is far more often Northeast 30th than a Nebraska highway, and Washington Rd 2 is no state route.
  const isRoute = name.length <= 3 ? !DIRECTIONS.has(prefix) : saysState || (kind && !/^(RD|ROAD)$/.test(kind));
  return state && isRoute ? ['STATE', state] : null;
}

const startsName = (words: readonly string[], at: number): boolean =>
  words.slice(0, at).every((word) => DIRECTIONS.has(word) || ROUTE_BRANCHES.has(word));

/** The system that the words from `start` up to a number name. "US Business 30" is of the same one as US 30. */
function systemBefore(words: readonly string[], start: number, at: number): [system: string, state: string] | null {
  const own = words.slice(start, at).filter((word, i) => i === 0 || !ROUTE_BRANCHES.has(word));
  const prefix = own.join(' ').replace(/ (NO|#)$/, '');
  const opener = OPENERS.get(prefix) ?? (ROUTE_BRANCHES.has(prefix) ? ['', ''] : null);
  // "Old 5 Mile Rd" is a street.
  const hasType = (): boolean => words.slice(at + 1).some((word) => (PLAIN_TYPES.get(word) ?? 'HIGHWAY') !== 'HIGHWAY');
  if (opener) return startsName(words, start) && !hasType() ? opener : null;
  const named = systemOf(prefix);
  // In "Oak Forest Rd 4" the number is a flat's.
  return named && /^(RANCH|FOREST)$/.test(named[0]) && !startsName(words, start) ? null : named;
}

/** Parts what was typed as one word: I81, US30, 30E, 81NB. */
export function splitRouteWords(words: readonly string[]): string[] {
  return words.flatMap((word, i) => {
    const [, prefix, number, rest] = /^([A-Z]*)(\d+)([A-Z]*)$/.exec(word) ?? [];
    if (
      !number ||
      (prefix ? systemBefore([...words.slice(0, i), prefix], i, i + 1) === null : !BOUNDS.has(rest) || i === 0)
    )
      return [word];
    return (BOUNDS.has(rest) ? [prefix, number, rest] : [prefix, number + rest]).filter(Boolean);
  });
}

/** In "Lincoln Hwy E" and "State Rd N" the letter is a direction. */
function isLettered(words: readonly string[], start: number, at: number, system: string): boolean {
  const isWay = new RegExp(`^(${WAY}|SH|STH)$`).test(words[at - 1]);
  const isOtherWord = PLAIN_TYPES.has(words[at]) || /^(RT|NO|OF|[NS][EW]|[NSEW]B)$/.test(words[at]);
  // The US of "Highway US 30" is a system.
  const isBeforeNumber = /^\d{1,4}$/.test(words[at + 1] ?? '') && systemOf(words[at]) !== null;
  const isOfSystem = system === 'COUNTY' || (isWay && ['', 'STATE'].includes(system));
  return isOfSystem && startsName(words, start) && !isOtherWord && !isBeforeNumber;
}

/** The first route among these words: US Hwy 30, I 81, County Road 12, Rt 9W, CTH K. */
export function findRoute(words: readonly string[]): Route | null {
  for (let at = 1; at < words.length; at++) {
    const digits = /^0*(\d{1,4})-?([A-Z]?)$/.exec(words[at]);
    if (!digits && !LETTERS.test(words[at])) continue;
    for (let start = Math.max(0, at - LONGEST_PREFIX); start < at; start++) {
      const [system, state = ''] = systemBefore(words, start, at) ?? [];
      // After a name, CT and WY are street types and no states.
      const isType = system === 'STATE' && start > 0 && at - start === 1 && /^(CT|WY|AL|LA)$/.test(words[start]);
      if (system === undefined || isType || (!digits && !isLettered(words, start, at, system))) continue;
      return { system, state, number: digits ? digits[1] + digits[2] : words[at], start, end: at + 1 };
    }
  }
  return null;
}
