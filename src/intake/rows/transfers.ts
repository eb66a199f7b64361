import type { Conversion } from '../conversion';
import { parseAlarm } from '../values/alarms';
import { functionOfUnit } from '../../plan/unit-names';
import { functionsMeant } from '../values/functions';
import { parseRank } from '../values/numbers';
import { boxesOf } from './responses';

/** With no ranks, each list is in the order of its rows. */
export function convertTransfers(row: Conversion<'transfers'>): void {
  const lengths = new Map<string, number>();
  row.each(() => {
    const [station, unit] = [row.id('station'), row.text('unit')];
    if (!station) return row.reject('station', 'the station to cover is blank');
    if (!unit) return row.reject('unit', 'the unit is blank');
    const fn = functionsMeant(row.text('function'), unit)[0] ?? functionOfUnit(unit);
    if (!fn) return row.reject('function', "the function is blank, and the unit's name does not tell it", unit);
    const alarm = row.text('alarm') ? parseAlarm(row.text('alarm')) : '';
    if (alarm === null) return row.reject('alarm', 'the alarm is not 1, W, 2, 3, 4 or 5', row.text('alarm'));
    const list = { agency: row.id('agency'), box: boxesOf(row), alarm, station, function: fn } as const;
    const key = JSON.stringify(list);
    lengths.set(key, (lengths.get(key) ?? 0) + 1);
    const rank = row.text('rank') ? parseRank(row.text('rank')) : lengths.get(key);
    if (!rank) return row.reject('rank', 'the rank is not a number from 1 up', row.text('rank'));
    row.keep({ ...list, rank, unit });
  });
}
