import { DAY, HOUR, type Stamp } from '../../plan/stamps';
import type { Conversion } from '../conversion';

/** With the longitude that each begins at, going west. The borders wander, so this is only the likeliest. */
const ZONES: [label: string, zone: string, east: number][] = [
  ['Eastern', 'America/New_York', 0],
  ['Central', 'America/Chicago', -86],
  ['Mountain', 'America/Denver', -102],
  ['Pacific', 'America/Los_Angeles', -114.5],
  ['Alaska', 'America/Anchorage', -130],
  ['Hawaii', 'Pacific/Honolulu', -154.5],
  ['Arizona', 'America/Phoenix', -Infinity],
];
/** Fewer calls than this show no daily rhythm. */
const LEAST_CALLS = 100;

/** Gives a zone's wall clock at a moment in UTC. */
function wallClock(timeZone: string): (utc: number) => number {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const offsets = new Map<number, number>();
  return (utc) => {
    const hour = Math.floor(utc / HOUR);
    let offset = offsets.get(hour);
    if (offset === undefined)
      offsets.set(hour, (offset = Number(/GMT([+-]\d\d)/.exec(format.format(utc * 1000))?.[1] ?? 0) * HOUR));
    return utc + offset;
  };
}

/** The middle of the five hours with the fewest calls. */
function quietHour(stamps: readonly number[]): number {
  const counts = new Array<number>(24).fill(0);
  for (const stamp of stamps) counts[Math.floor((stamp % DAY) / HOUR)]++;
  const around = counts.map((_, hour) =>
    [22, 23, 24, 25, 26].reduce((sum, step) => sum + counts[(hour + step) % 24], 0),
  );
  return around.indexOf(Math.min(...around));
}

const hourText = (hour: number): string => `${hour % 12 || 12} ${hour < 12 ? 'a.m.' : 'p.m.'}`;

/**
 * For stamps that say they are in UTC, which many that are really local do. Gives the county's wall clock. `beside` are
 * the same calls' stamps in another column, which settle it if they name no zone.
 */
export function readTimeZone(
  row: Conversion,
  sample: readonly Stamp[],
  beside: readonly Stamp[],
  lon: number | null,
): (written: number) => number {
  const inZone = (some: readonly Stamp[], zone: number | null): number[] =>
    some.flatMap(({ day, clock, offset }) => (offset === zone && day !== null && clock !== null ? day + clock : []));
  const [stamps, unzoned] = [inZone(sample, 0), inZone(beside, null)];
  if (!stamps.length) return (written) => written;
  const own = ZONES.findLast(([, , east]) => (lon ?? -1) < east) ?? ZONES[0];
  const effect = (toWall: (utc: number) => number): string | undefined =>
    stamps.length < LEAST_CALLS
      ? undefined
      : `The quietest hours would be around ${hourText(quietHour(stamps.map(toWall)))}`;
  const zoned = [own, ...ZONES.filter((one) => one !== own)].map(([label, value], i) => ({
    value,
    label: `UTC, and the county is on ${label} time`,
    effect: i ? undefined : effect(wallClock(value)),
  }));
  const local = { value: 'local', label: 'They are local time already', effect: effect((written) => written) };
  const fromNight = (hour: number): number => Math.min(Math.abs(hour - 4), 28 - hour);
  const isLocal = unzoned.length
    ? Math.min(...stamps) - Math.min(...unzoned) < 2 * HOUR
    : stamps.length >= LEAST_CALLS &&
      fromNight(quietHour(stamps)) < fromNight(quietHour(stamps.map(wallClock(own[1]))));
  const answer = row.ask({
    key: 'time-zone',
    text: 'The times say that they are in UTC. Are they?',
    options: isLocal ? [local, ...zoned] : [zoned[0], local, ...zoned.slice(1)],
  });
  return answer === 'local' ? (written) => written : wallClock(answer);
}
