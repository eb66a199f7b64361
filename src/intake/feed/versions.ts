import { compareSerials, isTableName, timeInName } from './file-names';
import { tableKey } from './read/table';
import { meaningOf } from './status-words';
import type { CadDocument, CadReport, FeedSnapshot } from './types';

export interface Version {
  name: string;
  /** The time in the file's name, else when it was written. */
  at: number;
  document: CadDocument;
}

/** By the time that the file states, else the time in its name, its serial number, and last when it was written. */
function compareVersions(a: Version, b: Version): number {
  const [first, second] = [a.document.statedAt, b.document.statedAt];
  if (first !== null && second !== null && first !== second) return first - second;
  if (a.name === b.name) return 0;
  const serials = timeInName(a.name) === null ? compareSerials(a.name, b.name) : null;
  return serials ?? (a.at - b.at || (a.name < b.name ? -1 : 1));
}

const isFree = ({ status }: CadReport): boolean => meaningOf(status) === 'available';

/** The newest version of each call and table. A call stays until a version closes it, even if its files are removed. */
export class Versions {
  readonly #newest = new Map<string, Version>();

  /** False when a newer version is held. */
  offer(version: Version): boolean {
    const held = this.#newest.get(version.document.key);
    if (held && compareVersions(version, held) < 0) return false;
    this.#newest.set(version.document.key, version);
    return true;
  }

  /** Whether a file's name alone shows that a newer version is held. */
  outdates(name: string, at: number): boolean {
    const held = this.#newest.get(isTableName(name) ? tableKey(name) : `call ${/^(\d+)_/.exec(name)?.[1]}`);
    if (!held || held.name === name || !(isTableName(name) || compareSerials(name, held.name))) return false;
    return compareVersions({ ...held, name, at }, held) < 0;
  }

  /**
   * The rows that a table has lost, if one is of a unit that is away and the table looks cut off: its units are just the
   * first of those that it had. `listsAll` is whether it had free units too, and so frees no unit by leaving it out.
   */
  lostRows({ key, headings, reports, hasBadRows }: CadDocument): { rows: CadReport[]; listsAll: boolean } {
    const before = (headings && this.#newest.get(key)?.document.reports) ?? [];
    const isCut = hasBadRows || reports.every(({ unit }, row) => unit === before[row]?.unit);
    const listed = new Set(reports.map(({ unit }) => unit));
    const missing = isCut ? before.filter(({ unit }) => !listed.has(unit)) : [];
    const rows = missing.every(isFree) ? [] : missing;
    return { rows, listsAll: Boolean(hasBadRows) || before.some(isFree) };
  }

  /** The files that are likeliest to be written over. */
  liveNames(): string[] {
    const live = [...this.#newest.values()].filter(({ document }) => document.headings || document.reports.length > 0);
    return live.sort((a, b) => b.at - a.at).map(({ name }) => name);
  }

  /** Forgets the closed calls that are so old that no earlier version of theirs would be read. */
  forgetBefore(time: number): void {
    for (const [key, { at, document }] of this.#newest) {
      if (at < time && !document.headings && !document.calls.length && document.reports.every(isFree))
        this.#newest.delete(key);
    }
  }

  forgetTables(): void {
    for (const [key, { document }] of this.#newest) if (document.headings) this.#newest.delete(key);
  }

  content(): Pick<FeedSnapshot, 'calls' | 'reports' | 'headings'> {
    const versions = [...this.#newest.values()].sort((a, b) => a.at - b.at);
    const timed = versions.flatMap(({ at, document }) => document.reports.map((one) => ({ one, at: one.at ?? at })));
    const latest = new Map<string, CadReport>();
    for (const { one } of timed.sort((a, b) => a.at - b.at)) {
      const key = `${one.isAssigned} ${one.unit}`;
      latest.delete(key);
      latest.set(key, one);
    }
    const reports = [...latest.values()];
    const attended = new Set(reports.map(({ call }) => call));
    const calls = new Map(versions.flatMap(({ document }) => document.calls.map((call) => [call.id, call] as const)));
    return {
      calls: [...calls.values()].filter(({ id }) => attended.has(id)),
      reports,
      headings: [...new Set(versions.flatMap(({ document }) => document.headings ?? []))],
    };
  }
}
