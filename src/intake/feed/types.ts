// What may leave the readers of a CAD's files. No field is about a caller, and no other field is copied.
import type { LonLat } from '../../geo/types';

/** Times are milliseconds since 1970. */
export interface CadCall {
  id: string;
  type: string;
  alarm: string;
  address: string;
  position: LonLat | null;
  startedAt: number | null;
}

/** What a file says of one unit, in the CAD's own words. */
export interface CadReport {
  unit: string;
  status: string;
  station: string;
  /** The id of its call, or blank. */
  call: string;
  at: number | null;
  /** An open call lists it as not yet cleared, which outweighs any status word. */
  isAssigned?: true;
}

/** One file's content. It replaces any earlier document with the same key. */
export interface CadDocument {
  key: string;
  /** The time of this version, where the file states one. */
  statedAt: number | null;
  /** Those that are open. */
  calls: CadCall[];
  reports: CadReport[];
  /** A table's headings, less any that may be personal. */
  headings?: string[];
  /** Some of a table's rows do not fit its headings. */
  hasBadRows?: boolean;
}

export type Fault = 'unfinished' | 'oversized' | 'unreadable' | 'foreign' | 'no-columns' | 'bad-rows' | 'cut-short';

/** A fault is a code and never a message, since a parser's message may quote the file. */
export interface Refusal {
  fault: Fault;
  headings?: string[];
}

/** A folder as it stands. */
export interface FeedSnapshot {
  /** The folder cannot be listed. The rest is then what it last held. */
  isLost: boolean;
  /** When the newest good file came. Null when there has been none. */
  newestAt: number | null;
  calls: CadCall[];
  /** Oldest first. */
  reports: CadReport[];
  headings: string[];
  faults: { fault: Fault; count: number; files: string[] }[];
  /** Files that were too old, or too many, to be read. */
  passedOver: number;
}

export interface FileFacts {
  size: number;
  modifiedAt: number;
}

/** All that the follower can do to a folder, so it cannot change one. */
export interface Folder {
  /** It fails when the folder is gone. The very same list again means that no name has changed. */
  names(): Promise<readonly string[]>;
  /** Null for what is gone, or is no plain file. */
  facts(name: string): Promise<FileFacts | null>;
  read(name: string): Promise<Uint8Array>;
}
