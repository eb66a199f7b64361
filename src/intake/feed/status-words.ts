import { FEED_STATES, type FeedSettings, type FeedState } from '../../plan/feed-settings';

/** `covering` is at a station that the file must name. `on-incident` is at a call, but free for another. */
export type Meaning = FeedState | 'covering' | 'on-incident';

/** Whole words only, and no code that vendors use both ways: `OS` is on scene in one CAD and out of service in the next. */
const WORDS: Record<Meaning, string> = {
  available:
    'available avail avl av aiq aor inquarters quarters inservice instation atstation clear cleared ' +
    'availableinquarters availableinstation availableonradio availableonair',
  busy:
    'busy assigned committed dispatched disp dsp enroute enr responding onscene atscene onlocation arrived staged ' +
    'staging transporting transport athospital patientcontact notavailable unavailable',
  'out-of-service': 'outofservice oos notinservice offduty unstaffed unmanned maintenance mechanical',
  covering: 'covering cover moveup movedup transfer transferred relocated coveringalternatearea',
  'on-incident': 'availableonscene availableonincident conditionallyavailable',
};

export const wordKey = (word: string): string => word.toLowerCase().replace(/[^\p{L}\d]/gu, '');

const MEANINGS = new Map(
  Object.entries(WORDS).flatMap(([meaning, words]) => words.split(' ').map((word) => [word, meaning as Meaning])),
);

/** Null for a word that neither the user nor our list knows. */
export function meaningOf(word: string, mapped: FeedSettings['feedStatuses'] = {}): Meaning | null {
  const own = Object.entries(mapped).find(([theirs]) => theirs.toLowerCase() === word.toLowerCase())?.[1];
  return own && FEED_STATES.includes(own) ? own : (MEANINGS.get(wordKey(word)) ?? null);
}
