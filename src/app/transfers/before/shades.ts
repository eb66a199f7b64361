/** The upper ends of `count` bands that share the gaps' own range, in round figures. Bands that would be alike are one. */
export function bandTops(gaps: readonly number[], count: number): number[] {
  const opened = gaps.filter((gap) => gap > 0).sort((a, b) => a - b);
  if (opened.length === 0) return [];
  const [least, worst] = [opened[0], opened[opened.length - 1]];
  const between = Array.from({ length: count - 1 }, (_, i) => least + ((worst - least) * (i + 1)) / count);
  const round = between.map((gap) => Number(gap.toPrecision(2))).filter((gap) => gap >= least && gap < worst);
  return [...new Set(round), worst];
}
