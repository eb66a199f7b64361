import { looseKey } from '../../plan/ids';
import { TABLES, type TableSpec } from '../../plan/schema';
import type { Role, Talkgroup } from '../../plan/types';
import type { Conversion } from '../conversion';
import { splitItems } from '../values/cells';
import { parseInteger } from '../values/numbers';

/** For a table of text columns that need no interpreting. With a `key`, two rows may not disagree about one id. */
export function convertPlain<R extends Role>(row: Conversion<R>, key?: string): void {
  const { columns }: TableSpec = TABLES[row.role];
  const seen = new Map<string, string>();
  row.each(() => {
    const blank = columns.find(({ name, required }) => required && !row.text(name));
    if (blank) return row.reject(blank.name, `the cell for ${blank.label} is blank`);
    const values = Object.fromEntries(columns.map(({ name }) => [name, row.id(name)]));
    const whole = JSON.stringify(values);
    const id = key ? looseKey(values[key]) : whole;
    if (seen.get(id) === whole) return row.note('skipped', 'Rows that repeat an earlier one were skipped.');
    if (key && seen.has(id)) return row.reject(key, `the ${key} is listed again with other details`, values[key]);
    seen.set(id, whole);
    row.keep(values as object);
  });
}

/** The ops talkgroups may be in one cell, in a column each, or in a row each. */
export function convertTalkgroups(row: Conversion<'talkgroups'>): void {
  const byName = new Map<string, Talkgroup>();
  row.each(() => {
    const talkgroup = row.id('talkgroup');
    if (!talkgroup) return row.reject('talkgroup', 'the primary talkgroup is blank');
    const earlier = byName.get(looseKey(talkgroup));
    if (earlier) row.note('repaired', 'Rows of one primary talkgroup were joined.', talkgroup);
    const kept = earlier ?? row.keep({ talkgroup });
    kept.ops = [...new Set([...kept.ops, ...row.cells('ops').flatMap(splitItems)])];
    byName.set(looseKey(talkgroup), kept);
  });
}

export function convertRuns(row: Conversion<'unit-runs'>): void {
  row.each(() => {
    const times = (['dispatched', 'en_route', 'arrived', 'cleared'] as const).map(
      (field) => [field, parseInteger(row.text(field))] as const,
    );
    const unread = times.find(([field, seconds]) => seconds === null && row.text(field));
    if (unread) return row.reject(unread[0], 'a time is not a number of seconds', row.text(unread[0]));
    row.keep({
      call: row.id('call'),
      unit: row.id('unit'),
      unit_type: row.text('unit_type'),
      ...Object.fromEntries(times),
    });
  });
}
