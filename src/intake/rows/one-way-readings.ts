import { codeOf } from '../values/codes';
import { flowStated, parseOneWay, type Flow } from '../values/one-way-codes';

/** One way to read the codes of a one-way column that do not explain themselves. */
export interface Reading {
  /** What `--answer` calls it. */
  name: string;
  flows: Map<string, Flow>;
  /** How common such a scheme is, from 0 to 1, before looking at the map. */
  prior: number;
}

const YES = '1 -1 t y yes true x';
const NO = '0 f n';

/** The schemes that counties use. Each fits a column only if it explains all of its codes. */
const SCHEMES: { name: string; prior: number; codes: Partial<Record<Flow, string>> }[] = [
  { name: 'directions', prior: 1, codes: { B: '0 n', FT: '1 f y yes true', TF: '-1 t' } },
  { name: 'yes-no', prior: 0.9, codes: { B: NO, FT: YES } },
  { name: 'yes-against', prior: 0.5, codes: { B: '0 n', FT: '1 y yes true', TF: 'r' } },
  { name: 'lanes', prior: 0.8, codes: { B: '0 2', FT: '1', TF: '-1' } },
  { name: 'with-against', prior: 0.75, codes: { B: '0 3', FT: '1', TF: '2' } },
  { name: 'against-with', prior: 0.4, codes: { B: '0 3', FT: '2', TF: '1' } },
  { name: 'both-first', prior: 0.5, codes: { B: '0 1', FT: '2', TF: '3' } },
  { name: 'two-way', prior: 0.04, codes: { B: YES, FT: NO } },
];

function flowIn(codes: Partial<Record<Flow, string>>, code: string): Flow | undefined {
  return (Object.keys(codes) as Flow[]).find((flow) => codes[flow]?.split(' ').includes(codeOf(code)));
}

/**
 * The readings of these codes, which are those that `stated` left open. `shares` has each code's share of the roads.
 * A code that no scheme knows is left out of them all.
 */
export function readingsOf(shares: Map<string, number>, stated: readonly Flow[], isTwoWayFlag: boolean): Reading[] {
  const open = [...shares.keys()];
  const known = open.filter((code) => SCHEMES.some(({ codes }) => flowIn(codes, code)));
  // A column of flags has one way to say yes. With both 1 and -1, or T beside yes, it gives directions.
  const yeses = new Set(
    known.filter((code) => flowIn({ FT: YES }, code)).map((code) => codeOf(code).replace(/(?<=^[yt]).*/, '')),
  );
  const fitting = SCHEMES.filter(
    ({ codes }) =>
      known.every((code) => flowIn(codes, code)) && (yeses.size < 2 || !Object.values(codes).includes(YES)),
  );
  const readings = (fitting.length ? fitting : SCHEMES.slice(0, 1)).map(({ name, prior, codes }): Reading => {
    const flows = open.flatMap((code) => {
      const flow = flowIn(codes, code) ?? parseOneWay(code);
      return flow ? [[code, flow] as const] : [];
    });
    // A scheme has one usual code for two-way. A second, such as a 0 that was never filled in, is rare.
    const twoWays = flows.filter(([code, flow]) => flow === 'B' && (shares.get(code) ?? 0) > 0.05).length;
    const likelihood =
      (name === 'two-way' && isTwoWayFlag ? 2 : prior) / (twoWays + Number(stated.includes('B')) > 1 ? 5 : 1);
    return { name, flows: new Map(flows), prior: likelihood };
  });
  // Beside FT and TF, Esri's N is "neither way". Beside a yes, or on most roads, it is a no.
  const n = open.find((code) => codeOf(code) === 'n');
  const hasYes = open.some((code) => /^(y|yes|true)$/i.test(code));
  if (n && !hasYes && stated.some((flow) => flow !== 'B')) {
    const flows = new Map([...readings[0].flows, [n, 'closed' as Flow]]);
    readings.push({ name: 'closed', flows, prior: (shares.get(n) ?? 0) < 0.25 ? 1.2 : 0.1 });
  }
  const keyOf = ({ flows }: Reading): string => JSON.stringify([...flows]);
  return readings
    .sort((a, b) => b.prior - a.prior)
    .filter((reading, i, all) => all.findIndex((other) => keyOf(other) === keyOf(reading)) === i);
}

export const statedFlow = (code: string, label: string): Flow | null =>
  label ? (flowStated(label) ?? parseOneWay(label) ?? flowStated(code)) : flowStated(code);
