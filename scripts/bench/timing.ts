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

export async function medianTiming(runs: number, work: (run: number) => unknown): Promise<Timing> {
  const all: Timing[] = [];
  for (let run = 0; run < runs; run++) all.push(await timed(() => work(run)));
  return { wallMs: median(all.map((one) => one.wallMs)), cpuMs: median(all.map((one) => one.cpuMs)) };
}

/** With the most memory that the process has held so far. */
export function report(label: string, { wallMs, cpuMs }: Timing, remark = ''): void {
  const ms = (value: number): string => value.toFixed(value < 100 ? 1 : 0).padStart(8);
  const peak = (process.resourceUsage().maxRSS / 1024).toFixed(0).padStart(5);
  console.log(`${label.padEnd(52)}${ms(wallMs)} ms ${ms(cpuMs)} ms CPU ${peak} MB peak  ${remark}`.trimEnd());
}
