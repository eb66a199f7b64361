import { stampText } from '../../../src/plan/stamps';
import { call, records } from '../history/records';

const MONDAY = Date.UTC(2025, 2, 3) / 1000;

/** A unit that is dispatched at once, arrives after 5 minutes and stays so many more. */
export const stays = (unit, minutes) => [unit, 0, 60, 300, 300 + 60 * minutes];

/** Each is its seconds after Monday's midnight, its place, its runs and any more columns. Ids count from 1. */
export const callsAt = (rows) =>
  records(
    ...rows.map(([seconds, place, runs, more], i) =>
      call(String(i + 1), stampText(MONDAY + Math.round(seconds)), place, runs, more),
    ),
  );

export const exponential = (random, mean) => -mean * Math.log(1 - random.between(0, 1));

export const unitsSent = ({ dispatches }) => dispatches.map(({ units }) => units);
