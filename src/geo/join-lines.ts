import type { Line } from './types';

/** Strings together lines where one ends and another starts. Each keeps its direction, and is in exactly one result. */
export function joinLines(lines: readonly Line[]): Line[] {
  const startingAt = new Map<number, number[]>();
  lines.forEach(([[lon]], i) => startingAt.get(lon)?.push(i) ?? startingAt.set(lon, [i]));
  const isLed = new Uint8Array(lines.length);
  const next = lines.map((line) => {
    const [lon, lat] = line[line.length - 1];
    const found = startingAt.get(lon)?.find((i) => !isLed[i] && lines[i][0][1] === lat) ?? -1;
    if (found >= 0) isLed[found] = 1;
    return found;
  });

  const joined: Line[] = [];
  const isTaken = new Uint8Array(lines.length);
  // Whatever is left after the lines that nothing leads to is a loop, which may start anywhere.
  for (const led of [0, 1]) {
    for (let first = 0; first < lines.length; first++) {
      if (isLed[first] !== led || isTaken[first]) continue;
      const whole = [lines[first][0]];
      for (let i = first; i >= 0 && !isTaken[i]; i = next[i]) {
        isTaken[i] = 1;
        for (let point = 1; point < lines[i].length; point++) whole.push(lines[i][point]);
      }
      joined.push(whole);
    }
  }
  return joined;
}
