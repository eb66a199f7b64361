const NEWEST_KEPT = 10;
const OLDER_KEPT = 30;
const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** Keeps the newest ten, then the last of each hour for a day, then the last of each day. Oldest first, in and out. */
export function versionsToDrop<Version extends { savedAt: number }>(all: readonly Version[], now: number): Version[] {
  const older = all.slice(0, -NEWEST_KEPT);
  const spanOf = ({ savedAt }: Version): number => savedAt - (savedAt % (now - savedAt < DAY ? HOUR : DAY));
  const kept = new Set([...new Map(older.map((version) => [spanOf(version), version])).values()].slice(-OLDER_KEPT));
  return older.filter((version) => !kept.has(version));
}
