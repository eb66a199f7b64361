/** All that is ever read of a CAD's status table. */
export const FEED_FIELDS = ['unit', 'status', 'station', 'time', 'call', 'type', 'address', 'alarm'] as const;
export type FeedField = (typeof FEED_FIELDS)[number];
export type FeedColumns = Readonly<Partial<Record<FeedField, string>>>;

export const FEED_STATES = ['available', 'busy', 'out-of-service'] as const;
export type FeedState = (typeof FEED_STATES)[number];

/** How a CAD's live files are to be taken. Its unit names and call types are those of the history's settings. */
export interface FeedSettings {
  /** The table's own headings, where the usual ones do not tell. Blank for a field that it lacks. */
  readonly feedColumns: FeedColumns;
  /** From the CAD's status words to ours. */
  readonly feedStatuses: Readonly<Record<string, FeedState>>;
  readonly feedStaleMinutes: number;
}

export const FEED_DEFAULTS: FeedSettings = { feedColumns: {}, feedStatuses: {}, feedStaleMinutes: 30 };
