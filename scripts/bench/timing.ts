export interface Timing {
  wallMs: number;
  cpuMs: number;
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function timed(work: () => unknown): Promise<Timing> {
  const [usage, start] = [process.cpuUsage(), performance.now()];
  await work();
  const { user, system } = process.cpuUsage(usage);
  return { wallMs: performance.now() - start, cpuMs: (user + system) / 1000 };
}

export const medianOf = (all: readonly Timing[]): Timing => ({
  wallMs: median(all.map((one) => one.wallMs)),
  cpuMs: median(all.map((one) => one.cpuMs)),
});

export async function medianTiming(runs: number, work: (run: number) => unknown): Promise<Timing> {
  const all: Timing[] = [];
  for (let run = 0; run < runs; run++) all.push(await timed(() => work(run)));
  return medianOf(all);
}

/** With the most memory that the process has held so far. */
export function report(label: string, { wallMs, cpuMs }: Timing, remark = ''): void {
  const ms = (value: number): string => value.toFixed(value < 100 ? 1 : 0).padStart(8);
  const peak = (process.resourceUsage().maxRSS / 1024).toFixed(0).padStart(5);
  console.log(`${label.padEnd(52)}${ms(wallMs)} ms ${ms(cpuMs)} ms CPU ${peak} MB peak  ${remark}`.trimEnd());
}

export function reportRuns(label: string, all: readonly Timing[]): void {
  const slowest = Math.max(...all.map((one) => one.wallMs));
  report(label, medianOf(all), all.length > 1 ? `median of ${all.length}, slowest ${slowest.toFixed(0)} ms` : '');
}

/** Times the work on each item in turn. */
export async function reportEach<Item>(
  label: string,
  items: readonly Item[],
  work: (item: Item) => unknown,
): Promise<void> {
  const all: Timing[] = [];
  for (const item of items) all.push(await timed(() => work(item)));
  reportRuns(label, all);
}
