import type { FeedColumns } from '../../plan/feed-settings';
import { groupBy } from '../../plan/group';
import { isFeedName, isTableName, shownName, timeInName } from './file-names';
import { MOST_BYTES, RECENT_HOURS } from './limits';
import { readCadFile } from './read/read-file';
import type { FeedSnapshot, FileFacts, Folder, Refusal } from './types';
import { Versions } from './versions';

/** In one look, newest first. */
const MOST_READS = 5000;
/** Each look checks this many live files, as many faulty ones, and as many others in turn, for being written over. */
const RECHECKS = 100;
/** A file's time may be too coarse to show a second write, so one that has just changed is read again for this long. */
const SETTLING_MS = 3000;
/** A table that lists only busy units, and has lost its last rows, is believed after this long. */
const SHORTER_TABLE_MS = 1000;

interface Entry {
  name: string;
  /** The time in its name, else when it was written. */
  at: number;
  /** Null until it has been looked at. An old file with a time in its name never is. */
  facts: FileFacts | null;
  changedAt: number;
  isPassedOver: boolean;
}

/** Follows a folder of CAD files, reading only what is new or changed. It holds no file's text. */
export class Follower {
  readonly #folder: Folder;
  readonly #entries = new Map<string, Entry>();
  readonly #refused = new Map<Entry, Refusal>();
  readonly #settling = new Set<Entry>();
  readonly #versions = new Versions();
  #names: readonly string[] | null = null;
  #inTurn = this.#entries.values();
  #columns: FeedColumns = {};
  #latest = -Infinity;
  #newestAt: number | null = null;
  #passedOver = 0;
  #looking: Promise<unknown> = Promise.resolve();

  constructor(folder: Folder) {
    this.#folder = folder;
  }

  /** Takes in what has changed since the last look. Looks wait for each other. */
  look(columns: FeedColumns, now: number): Promise<FeedSnapshot> {
    const look = this.#looking.then(() => this.#look(columns, now));
    this.#looking = look.catch(() => undefined);
    return look;
  }

  async #look(columns: FeedColumns, now: number): Promise<FeedSnapshot> {
    const names = await this.#folder.names().catch(() => null);
    if (!names) return this.#snapshot(true);
    const isFirst = this.#entries.size === 0;
    const due = new Set([
      ...(await this.#changed(now)),
      ...this.#remapped(columns),
      ...(await this.#added(names, now)),
    ]);
    // A file from the future must not make every other one old.
    for (const { at } of due) if (at <= now) this.#latest = Math.max(this.#latest, at);
    const oldest = this.#latest - RECENT_HOURS * 3_600_000;
    let reads = 0;
    for (const entry of [...due].sort((a, b) => b.at - a.at)) {
      const isOld = entry.at < oldest && !isTableName(entry.name);
      const isOutdated = !isOld && this.#versions.outdates(entry.name, entry.at);
      this.#passOver(entry, isOld || (!isOutdated && ++reads > MOST_READS));
      if (isOutdated || entry.isPassedOver) this.#settling.delete(entry);
      else await this.#read(entry, now, isFirst);
    }
    for (const entry of this.#refused.keys()) {
      const isOld = entry.at < oldest && !isTableName(entry.name);
      if (isOld || this.#versions.outdates(entry.name, entry.at)) this.#refused.delete(entry);
    }
    this.#versions.forgetBefore(oldest);
    return this.#snapshot(false);
  }

  #passOver(entry: Entry, isPassedOver: boolean): void {
    this.#passedOver += Number(isPassedOver) - Number(entry.isPassedOver);
    entry.isPassedOver = isPassedOver;
  }

  async #added(names: readonly string[], now: number): Promise<Entry[]> {
    if (names === this.#names) return [];
    this.#names = names;
    const added: Entry[] = [];
    let present = 0;
    for (const name of names) {
      if (this.#entries.has(name)) present++;
      else if (isFeedName(name)) {
        const named = timeInName(name);
        const facts = named === null ? await this.#folder.facts(name) : null;
        const at = named ?? facts?.modifiedAt;
        if (at !== undefined) added.push({ name, at, facts, changedAt: now, isPassedOver: false });
      }
    }
    if (present < this.#entries.size) this.#forgetAllBut(new Set(names));
    for (const entry of added) this.#entries.set(entry.name, entry);
    return added;
  }

  #forgetAllBut(names: ReadonlySet<string>): void {
    for (const [name, entry] of this.#entries) {
      if (names.has(name)) continue;
      this.#passOver(entry, false);
      this.#entries.delete(name);
      this.#refused.delete(entry);
      this.#settling.delete(entry);
    }
  }

  /** The files that have been written over, or are to be tried again. */
  async #changed(now: number): Promise<Entry[]> {
    const live = this.#versions.liveNames().flatMap((name) => this.#entries.get(name) ?? []);
    const faulty = [...this.#refused.keys()].sort((a, b) => b.at - a.at);
    const watched = new Set([...live.slice(0, RECHECKS), ...faulty.slice(0, RECHECKS), ...this.#settling]);
    for (let count = 0; count < Math.min(RECHECKS, this.#entries.size); count++) {
      const { done, value } = this.#inTurn.next();
      if (done) this.#inTurn = this.#entries.values();
      else if (value.facts) watched.add(value);
    }
    const changed: Entry[] = [];
    for (const entry of watched) {
      const facts = await this.#folder.facts(entry.name);
      if (!facts) continue;
      if (facts.size !== entry.facts?.size || facts.modifiedAt !== entry.facts.modifiedAt)
        Object.assign(entry, { facts, changedAt: now, at: timeInName(entry.name) ?? facts.modifiedAt });
      else if (!this.#settling.has(entry) && this.#refused.get(entry)?.fault !== 'unreadable') continue;
      changed.push(entry);
    }
    return changed;
  }

  /** The tables, when the user has chosen other columns. */
  #remapped(columns: FeedColumns): Entry[] {
    if (JSON.stringify(columns) === JSON.stringify(this.#columns)) return [];
    this.#columns = columns;
    this.#versions.forgetTables();
    return [...this.#entries.values()].filter(({ name }) => isTableName(name));
  }

  async #read(entry: Entry, now: number, isFirst: boolean): Promise<void> {
    const { name, at, changedAt } = entry;
    const facts = (entry.facts ??= await this.#folder.facts(name));
    // What was there at the start is as old as its file. What comes later is as old as its coming, whatever the CAD's clock says.
    if (isFirst && facts) entry.changedAt = Math.min(changedAt, facts.modifiedAt);
    if (now - entry.changedAt < SETTLING_MS && this.#settling.size < RECHECKS) this.#settling.add(entry);
    else this.#settling.delete(entry);
    if (!facts) return void this.#refused.set(entry, { fault: 'unreadable' });
    if (facts.size > MOST_BYTES) return void this.#refused.set(entry, { fault: 'oversized' });
    const bytes = await this.#folder.read(name).catch(() => null);
    const document = bytes ? readCadFile(name, bytes, this.#columns) : ({ fault: 'unreadable' } as const);
    if ('fault' in document) return void this.#refused.set(entry, document);

    const lost = this.#versions.lostRows(document);
    const isHeld = lost.rows.length > 0 && (lost.listsAll || now - changedAt < SHORTER_TABLE_MS);
    if (document.hasBadRows) this.#refused.set(entry, { fault: 'bad-rows' });
    else if (isHeld && lost.listsAll) this.#refused.set(entry, { fault: 'cut-short' });
    else this.#refused.delete(entry);
    const reports = isHeld ? [...document.reports, ...lost.rows] : document.reports;
    if (this.#versions.offer({ name, at, document: { ...document, reports } }))
      this.#newestAt = Math.max(this.#newestAt ?? 0, entry.changedAt);
  }

  #snapshot(isLost: boolean): FeedSnapshot {
    const content = this.#versions.content();
    const refused = [...this.#refused].sort(([a], [b]) => b.at - a.at);
    return {
      ...content,
      isLost,
      newestAt: this.#newestAt,
      headings: [...new Set([...content.headings, ...refused.flatMap(([, { headings = [] }]) => headings)])],
      faults: [...groupBy(refused, ([, { fault }]) => fault)].map(([fault, files]) => ({
        fault,
        count: files.length,
        files: files.slice(0, 3).map(([{ name }]) => shownName(name)),
      })),
      passedOver: this.#passedOver,
    };
  }
}
