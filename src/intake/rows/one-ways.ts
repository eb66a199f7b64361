import { partsOf } from '../../formats/geometry';
import { milesPerDegree } from '../../geo/measure';
import type { Line } from '../../geo/types';
import { choiceLabel } from '../../plan/choice-labels';
import { counted, listed } from '../../plan/words';
import { isHeaded } from '../columns/headings';
import { countsOf, labelOf, profileOf } from '../columns/profile';
import type { Conversion } from '../conversion';
import { quoted } from '../notes';
import type { Placer } from '../place/placer';
import { publishedMeaning } from '../sources/source';
import { parseHeading, type Flow } from '../values/one-way-codes';
import { answerFor, readCodes } from '../codes';
import { readingsOf, statedFlow, type Reading } from './one-way-readings';
import { strandedBy, type CodedLine } from './stranded';

type Roads = Conversion<'roads'>;

const LABELS: Record<Flow, string> = {
  B: choiceLabel('oneway', 'B'),
  FT: choiceLabel('oneway', 'FT'),
  TF: choiceLabel('oneway', 'TF'),
  closed: 'Closed both ways',
};
const WORDS: Record<Flow, string> = {
  B: 'two-way',
  FT: 'one-way with the line',
  TF: 'one-way against the line',
  closed: 'closed',
};
const NO_COLUMN = {
  value: 'none',
  label: 'Leave the column out',
  effect: 'Every street is two-way.',
  choice: { columns: { oneway: [] } },
};
/** A reading this many times likelier than the next needs no question, and one under `TOO_CLOSE` times must be answered. */
const [CLEAR, TOO_CLOSE] = [20, 1.1];
/** Below this, the roads cut off are those that leave the edge of any map. */
const STRANDED_ANYWAY = 0.03;

const effectOf = (oneWays: number, stranded: number): string =>
  `${counted(oneWays, 'street')} would be one-way` +
  (stranded > STRANDED_ANYWAY ? `, and ${Math.round(stranded * 100)}% of the roads cut off.` : '.');

function codedLines(row: Roads, placer: Placer): CodedLine[] {
  const lines: CodedLine[] = [];
  row.each(() => {
    for (const part of partsOf(row.geometry).line)
      lines.push({ line: part.map(placer.move), code: row.text('oneway') });
  });
  return lines.filter(({ line }) => line.length > 1 && line.flat().every(Number.isFinite));
}

/** Weighs each reading by how common it is, how many streets it makes one-way, and how many it cuts off. */
function chooseReading(row: Roads, placer: Placer, readings: Reading[], settled: Map<string, Flow>): Reading {
  const [column] = row.columns('oneway');
  const counts = [...countsOf(row.layer, column)];
  const total = row.layer.rows.length;
  const stranded = readings.length > 1 ? strandedBy(codedLines(row, placer)) : () => 0;
  const weighed = readings.map((reading) => {
    const flowOf = (code: string): Flow => settled.get(code) ?? reading.flows.get(code) ?? 'B';
    const oneWays = counts.reduce((sum, [code, count]) => (['FT', 'TF'].includes(flowOf(code)) ? sum + count : sum), 0);
    const cutOff = stranded(flowOf);
    // Even a city's centre has a third of its streets two-way.
    const weight = reading.prior * Math.exp(-25 * cutOff - 12 * Math.max(0, oneWays / total - 0.45));
    // A column that is blank but for a few roads marks those as one-way.
    const marksNothing = !oneWays && profileOf(row.layer, column).filled < total / 2;
    return { reading, oneWays, cutOff, weight: marksNothing ? weight / CLEAR : weight };
  });
  const [best, next] = weighed.sort((a, b) => b.weight - a.weight);

  const said = ({ flows }: Reading): string =>
    listed([...flows].map(([code, flow]) => `${quoted(code)} ${WORDS[flow]}`));
  if (!next) return best.reading;
  if (best.weight > next.weight * CLEAR && best.cutOff < 0.25) {
    row.notes.add(
      'assumed',
      `The one-way codes were read as ${said(best.reading)}, which fits the map far better than any other reading.`,
    );
    return best.reading;
  }
  const disputed = [...best.reading.flows].filter(([one, meaning]) => next.reading.flows.get(one) !== meaning);
  const [code, flow] = disputed.find(([, meaning]) => meaning !== 'B') ?? disputed[0];
  const answer = row.ask({
    key: 'oneway',
    text: `Does ${quoted(code)} in the one-way column ${quoted(column)} mean ${WORDS[flow]}?`,
    options: [
      ...weighed.slice(0, 3).map(({ reading, oneWays, cutOff }) => ({
        value: reading.name,
        label: said(reading),
        effect: effectOf(oneWays, cutOff),
      })),
      NO_COLUMN,
    ],
    stops: best.weight < next.weight * TOO_CLOSE || (best.cutOff > 0.25 && total > 50),
  });
  return readings.find(({ name }) => name === answer) ?? best.reading;
}

function flowHeading(line: Line, [east, north]: [number, number]): Flow {
  const [[fromLon, fromLat], [toLon, toLat]] = [line[0], line[line.length - 1]];
  const [perEast, perNorth] = milesPerDegree(fromLat);
  return (toLon - fromLon) * perEast * east + (toLat - fromLat) * perNorth * north >= 0 ? 'FT' : 'TF';
}

/** A one-way street driven backwards is too costly a guess to make for a whole layer. */
function askOfCompass(row: Roads, codes: string[], count: number): void {
  row.ask({
    key: 'oneway',
    text: `Do ${listed(codes.map(quoted), 4)} in the one-way column ${quoted(row.columns('oneway')[0])} give the way that traffic heads?`,
    options: [{ value: 'compass', label: 'Yes, by the compass', effect: effectOf(count, 0) }, NO_COLUMN],
    stops: true,
  });
}

function askOfUnknown(row: Roads, codes: string[], count: number, stops: boolean): Flow {
  const answer = row.ask({
    key: 'other-oneways',
    text: `What ${codes.length > 1 ? 'do' : 'does'} ${listed(codes.map(quoted), 4)} in the one-way column ${quoted(row.columns('oneway')[0])} mean?`,
    options: [
      { value: 'B', label: 'Two-way', effect: `${counted(count, 'road segment')} would be two-way.` },
      ...(['FT', 'TF'] as const).map((value) => ({
        value,
        label: `One-way, ${LABELS[value].toLowerCase()}`,
        effect: `Traffic would run ${value === 'FT' ? 'the way that' : 'opposite to how'} each line was drawn.`,
      })),
      NO_COLUMN,
    ],
    stops,
  });
  return answer as Flow;
}

/** Judges the one-way codes as a set, and gives the current row's flow along a line. */
export function readOneWays(row: Roads, placer: Placer): (line: Line) => Flow {
  const [column] = row.columns('oneway');
  if (!column) return () => 'B';
  const { layer } = row;
  const counts = profileOf(layer, column).codes;
  if (!counts) {
    row.stop({
      message: `${quoted(column)} has too many different values to be one-way codes.`,
      remedy: 'field',
      column: 'oneway',
    });
    return () => 'B';
  }
  const sum = (codes: string[]): number => codes.reduce((total, code) => total + (counts.get(code) ?? 0), 0);
  const settled = new Map<string, Flow>();
  for (const code of counts.keys()) {
    const flow =
      answerFor(row, column, code) ??
      publishedMeaning(layer, 'oneway', column, code) ??
      statedFlow(code, labelOf(layer, column, code));
    if (flow) settled.set(code, flow as Flow);
  }
  const unsettled = [...counts.keys()].filter((code) => !settled.has(code));
  // N alone is a no. Beside another compass point it is north.
  const compass = unsettled.some((code) => !/^n$/i.test(code) && parseHeading(code))
    ? unsettled.filter(parseHeading)
    : [];
  if (compass.length) askOfCompass(row, compass, sum(compass));
  const open = unsettled.filter((code) => !compass.includes(code));
  const shares = new Map(open.map((code) => [code, (counts.get(code) ?? 0) / layer.rows.length]));
  // A few rows that say two-way in words do not show that it is the layer's usual code.
  const stated = [...settled].flatMap(([code, flow]) =>
    flow !== 'B' || sum([code]) > layer.rows.length / 4 ? flow : [],
  );
  const readings = readingsOf(shares, stated, isHeaded(layer, column, 'twoway + is flag'));
  const { flows } = chooseReading(row, placer, readings, settled);
  const unknown = open.filter((code) => !flows.has(code));
  const isMuch = sum(unknown) > sum([...counts.keys()]) * 0.3;
  const otherwise =
    unknown.length && (isMuch || sum(unknown) > Math.max(3, sum([...counts.keys()]) / 50))
      ? askOfUnknown(row, unknown, sum(unknown), isMuch)
      : 'B';
  const flowOf = readCodes(
    row,
    { field: 'oneway', column, labels: LABELS },
    (code) => settled.get(code) ?? flows.get(code) ?? otherwise,
  );
  if (compass.length) row.codes.pop();
  return (line) => {
    const code = row.text('oneway');
    if (!code) return 'B';
    if (unknown.includes(code) && !row.answers['other-oneways'])
      row.note('assumed', `Roads with an unknown one-way code were taken to be ${WORDS[otherwise]}.`, code);
    const heading = compass.includes(code) && parseHeading(code);
    return heading ? flowHeading(line, heading) : flowOf(code);
  };
}
