import { BOUNDS, DIRECTIONS, STATES } from './vocabulary';

/** A numbered road within a name. */
export interface Route {
  /** Blank for a plain "Route" or "Highway", which may be of any system. */
  system: string;
  number: string;
  /** The words from `start` up to `end` spell it. */
  start: number;
  end: number;
}

const KIND = '(?:HIGHWAY|HWY|HIWAY|HY|ROUTE|RTE|RT|ROAD|RD)';
const SYSTEMS: readonly [system: string, pattern: RegExp][] = [
  ['INTERSTATE', new RegExp(`^(?:I|IH|INTERSTATE)(?: ${KIND})?$`)],
  ['US', new RegExp(`^(?:US|U S|USH|UNITED STATES)(?: ${KIND})?$`)],
  ['STATE', new RegExp(`^(?:SR|SH|STH|STATE|(?:STATE|ST) ${KIND})$`)],
  ['COUNTY', new RegExp(`^(?:CR|C R|CTH|COUNTY|(?:COUNTY|COUNTRY|CO|CNTY|CTY) ${KIND})$`)],
  ['TOWNSHIP', new RegExp(`^(?:TR|(?:TOWNSHIP|TWP) ${KIND})$`)],
  ['FARM', new RegExp(`^(?:FM|FARM TO MARKET|FARM)(?: ${KIND})?$`)],
  ['', /^(?:HIGHWAY|HWY|HIWAY|HY|ROUTE|RTE|RT)$/],
];
const BY_STATE = new RegExp(`^([A-Z]+)(?: ${KIND})?$`);
const LONGEST_PREFIX = 4;

function systemOf(prefix: string): string | null {
  const known = SYSTEMS.find(([, pattern]) => pattern.test(prefix));
  if (known) return known[0];
  const state = BY_STATE.exec(prefix)?.[1] ?? '';
  // NE 30 is far more often Northeast 30th than a Nebraska highway, and Washington Rd 2 is no state route.
  return state.length === 2 && STATES.has(state) && !DIRECTIONS.has(prefix) ? 'STATE' : null;
}

/** Parts what was typed as one word: I81, US30, 30E, 81NB. */
export function splitRouteWords(words: readonly string[]): string[] {
  return words.flatMap((word, i) => {
    const [, prefix, number, rest] = /^([A-Z]*)(\d+)([A-Z]*)$/.exec(word) ?? [];
    if (!number || (prefix ? systemOf(prefix) === null : !BOUNDS.has(rest) || i === 0)) return [word];
    return (BOUNDS.has(rest) ? [prefix, number, rest] : [prefix, number + rest]).filter(Boolean);
  });
}

/** The first numbered route among these words: US Hwy 30, I 81, County Road 12, Rt 9W. */
export function findRoute(words: readonly string[]): Route | null {
  for (let at = 1; at < words.length; at++) {
    const number = /^0*(\d{1,4})-?([A-Z]?)$/.exec(words[at]);
    if (!number) continue;
    for (let start = Math.max(0, at - LONGEST_PREFIX); start < at; start++) {
      const system = systemOf(
        words
          .slice(start, at)
          .join(' ')
          .replace(/ (NO|#)$/, ''),
      );
      // After a name, CT and WY are street types and no states.
      const isType = system === 'STATE' && start > 0 && at - start === 1 && /^(CT|WY|AL|LA)$/.test(words[start]);
      if (system !== null && !isType) return { system, number: number[1] + number[2], start, end: at + 1 };
    }
  }
  return null;
}
