import { counted, listed } from '../../plan/words';
import { MOST_BYTES, RECENT_HOURS } from './limits';
import type { FeedStatus } from './status';
import type { Fault, FeedSnapshot } from './types';

const FAULTS: Record<Fault, string> = {
  unfinished: 'Half written or damaged, and will be tried again',
  oversized: `Over ${MOST_BYTES / 2 ** 20} MB, and not read`,
  unreadable: 'Locked or not allowed, and will be tried again',
  foreign: 'No status table, New World call or EIDO, and not read',
  'no-columns': 'Not read until its unit and status columns are chosen, under Transfers, CAD feed',
  'bad-rows': 'Has rows that do not fit its headings, whose units keep their last status',
  'cut-short': 'Has lost its last rows, whose units keep their last status',
};

const MOST_NAMED = 8;

export const faultNotes = ({ faults }: FeedSnapshot): string[] =>
  faults.map(
    ({ fault, count, files }) =>
      `${FAULTS[fault]}: ${listed(count > files.length ? [...files, counted(count - files.length, 'other file')] : files)}.`,
  );

export const passedOverNotes = ({ passedOver }: FeedSnapshot): string[] =>
  passedOver > 0
    ? [`Not read, being over ${RECENT_HOURS} hours older than the newest or too many: ${counted(passedOver, 'file')}.`]
    : [];

/** What the feed says that the plan cannot make out, and what was done about it. */
export function doubtNotes(status: FeedStatus): string[] {
  const { unknownUnits, ambiguousUnits, unknownStatuses, unknownStations, coveringElsewhere } = status;
  const strangers = unknownUnits.filter((name) => !ambiguousUnits.some((one) => one.name === name));
  const note = (what: string, names: string[]): string[] =>
    names.length ? [`${what}: ${listed(names, MOST_NAMED)}.`] : [];
  return [
    ...ambiguousUnits.map(
      ({ name, units }) => `${name} could be ${listed(units, MOST_NAMED, 'or')}, so it is left out.`,
    ),
    ...note(
      'Unknown status, taken as busy',
      unknownStatuses.map(({ word, units }) => `“${word}” (${listed(units, 3)})`),
    ),
    ...note('Covering a station that the feed or the plan does not name, so taken as busy', coveringElsewhere),
    ...note('Unknown stations, whose free units are taken to be at home', unknownStations),
    ...note('Not on the roster', strangers),
  ];
}

/** "40 seconds", "12 minutes", "3 hours". */
export function ageText(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  if (seconds < 60) return counted(seconds, 'second');
  if (seconds < 7200) return counted(Math.floor(seconds / 60), 'minute');
  return seconds < 172_800 ? counted(Math.floor(seconds / 3600), 'hour') : counted(Math.floor(seconds / 86_400), 'day');
}

/** Blank while the feed is fresh. */
export function staleText({ newestAt }: FeedSnapshot, staleMinutes: number, now: number): string {
  if (newestAt === null) return 'The CAD folder has no file that can be read.';
  return now - newestAt >= staleMinutes * 60_000
    ? `The CAD feed is stale: no file for ${ageText(now - newestAt)}.`
    : '';
}
