import { parseStamp } from '../../plan/stamps';
import { spaced } from './codes';

export const STEPS = ['dispatched', 'en_route', 'arrived', 'cleared'] as const;
export type Step = (typeof STEPS)[number];

const PAIR = /^\s*([^=]*?[^\s=])\s*(?:=|:\s|\s-\s|@)\s*(.*?)\s*$/;

/** Every unit's time from one cell: `E71=23:57:00, E6=23:58:10`. Null for any other cell. */
export function splitUnitTimes(cell: string): [unit: string, time: string][] | null {
  if (!/[=@]|[a-z]\d*(:\s|\s-\s)/i.test(cell)) return null;
  const pairs = cell
    .split(/[,;|\n]/)
    .filter((part) => part.trim())
    .map((part) => PAIR.exec(part));
  const isPair = (pair: RegExpExecArray | null): pair is RegExpExecArray =>
    pair !== null && (!pair[2] || parseStamp(pair[2]) !== null);
  return pairs.length && pairs.every(isPair) ? pairs.map(([, unit, time]) => [unit, time]) : null;
}

/** The first that fits holds. What happens after the scene, or on the way to a hospital, is none of these. */
const EVENTS: [Step | 'received' | 'other', RegExp][] = [
  ['other', /hosp|transp|destin|patient|stag|\bto hosp|^(tr|ta|ah|th|tc)$/],
  ['received', /receiv|creat|^(new|rcv|rcvd|call|entry|entered)$/],
  ['dispatched', /dispatch|assign|alert|page|toned|^(d|di|dp|ds|dsp|disp)$/],
  ['en_route', /en ?r(ou)?te?|respond|rolling|^(e|en|er|enr|rsp|resp)$/],
  ['arrived', /arriv|on ?(scene|location)|at scene|^(ar|arr|arv|arrv|os|ons|ol|scene)$/],
  ['cleared', /clear|avail|in ?service|quarters|complet|cancel|^(c|cl|clr|av|avl|aor|aq|aiq|is|can)$/],
];

/** What a row of a unit's status log records. */
export function parseEvent(cell: string): Step | 'received' | 'other' | null {
  return EVENTS.find(([, words]) => words.test(spaced(cell)))?.[0] ?? null;
}
