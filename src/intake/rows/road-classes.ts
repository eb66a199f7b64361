import { perText } from '../../cache/remember';
import { choiceLabel } from '../../plan/choice-labels';
import { counted, listed, sentenceCase } from '../../plan/words';
import { headingKey, isHeaded } from '../columns/headings';
import { countsOf, labelOf } from '../columns/profile';
import type { Conversion } from '../conversion';
import { quoted } from '../notes';
import { codeSets, publishedMeaning } from '../sources/source';
import { codeOf } from '../values/codes';
import { kindInName, NOT_DRIVEN, parseRoadKind, type RoadKind } from '../values/road-kinds';
import { answerFor, readCodes } from '../codes';

type Roads = Conversion<'roads'>;
export type Kind = Exclude<RoadKind, 'primary'>;

/** Where two columns class a road differently, the earliest of these holds, and else the first column. */
const PRECEDENCE: Kind[] = ['not-a-road', ...NOT_DRIVEN, 'path', 'ramp', 'freeway'];
const rankOf = (kind: Kind): number => (PRECEDENCE.includes(kind) ? PRECEDENCE.indexOf(kind) : PRECEDENCE.length);
const LABELS = Object.fromEntries(
  ['local', 'service', 'minor', 'major', ...PRECEDENCE.toReversed()].map((kind) => [
    kind,
    kind === 'not-a-road' ? 'Not a road' : sentenceCase(choiceLabel('status', kind)),
  ]),
);

const nameKind = perText((name) => kindInName(name) ?? '');

/** NENA's "Primary" is a freeway. Where a layer has another word for those, or no ramps, it is a main street. */
function primaryMeans(row: Roads, column: string, kinds: (string | null)[]): Kind {
  const heading = headingKey(column);
  // NENA has no tertiary roads and no links. OpenStreetMap has.
  const isOsm = [...countsOf(row.layer, column).keys()].some((code) => /^tertiary$|_link$/i.test(code));
  const isNena = !isOsm && (heading === 'roadclass' || (heading !== 'highway' && kinds.includes('ramp')));
  const meaning = isNena && !kinds.includes('freeway') ? 'freeway' : 'major';
  const words = meaning === 'freeway' ? 'a freeway, as in the NENA standard' : 'a main road, not a freeway';
  if (kinds.includes('primary') && heading !== 'highway')
    row.notes.add('assumed', `The class “Primary” was taken to mean ${words}.`);
  return meaning;
}

/** For codes that nothing explains, what the names of their roads say: a code whose roads are I-81 is a freeway. */
function kindsByName(row: Roads, at: number, codes: string[]): Map<string, Kind> {
  const tallies = new Map(codes.map((code) => [code, { named: 0, freeway: 0, ramp: 0, path: 0 }]));
  row.each(() => {
    const [tally, name] = [tallies.get(row.cells('class')[at]), row.text('name')];
    if (!tally || !name) return;
    tally.named++;
    // One road called an expressway may be a street with houses. A whole class of them is not.
    const kind =
      nameKind(name) || (/\b(toll ?way|toll road|f(ree)?wa?y|exp(resswa|w)?y|thruway)\b/i.test(name) ? 'freeway' : '');
    if (kind) tally[kind]++;
    // Path and Trail end the names of streets too.
    else if (/\b(pedestrian|bike ?(path|way|trail)|greenway|walkway|footbridge|esplanade)\b/i.test(name)) tally.path++;
  });
  return new Map(
    [...tallies].flatMap(([code, { named, freeway, ramp, path }]): [string, Kind][] => {
      if (path > named * 0.6) return [[code, 'path']];
      return freeway + ramp > named * 0.6 ? [[code, freeway > ramp ? 'freeway' : 'ramp']] : [];
    }),
  );
}

/** Codes that explain nothing are read by a published set that has them all, or by their roads' names. */
function askOfCodes(row: Roads, at: number, unknown: string[]): Map<string, Kind> {
  const column = row.columns('class')[at];
  const counts = countsOf(row.layer, column);
  const byName = kindsByName(row, at, unknown);
  const isFunctional = isHeaded(row.layer, column, 'functional class|system + code', 'fc|fhwa + class code');
  const sets = codeSets('class')
    .filter(
      ({ meanings }) =>
        unknown.length > 1 && unknown.every((code) => Object.hasOwn(meanings, codeOf(code)) || codeOf(code) === '0'),
    )
    .map(({ name, meanings }) => ({
      name,
      kinds: new Map(unknown.map((code) => [code, (meanings[codeOf(code)] ?? 'local') as Kind])),
    }))
    .filter(({ kinds }) => [...byName].every(([code, kind]) => kinds.get(code) === kind));
  const described = (kinds: Map<string, Kind>): string => {
    const special = (['freeway', 'ramp', 'path'] as const).flatMap((kind) => {
      const codes = unknown.filter((code) => kinds.get(code) === kind);
      const count = codes.reduce((sum, code) => sum + (counts.get(code) ?? 0), 0);
      return codes.length ? `${counted(count, `${kind} segment`)} (${listed(codes.map(quoted), 4)})` : [];
    });
    return special.length
      ? `There would be ${listed(special)}.`
      : 'Every road would be an ordinary one, which a station or an address can join.';
  };
  const own = {
    value: 'names',
    label: byName.size ? 'The county’s own, read by the roads’ names' : 'The county’s own, all ordinary roads',
    kinds: byName,
  };
  const published = sets
    .slice(0, 2)
    .map(({ name, kinds }, i) => ({ value: `published${i ? '-2' : ''}`, label: name, kinds }));
  const options = isFunctional && byName.size ? [...published, own] : [own, ...published];
  const answer = row.ask({
    key: `classes${at ? `-${at + 1}` : ''}`,
    text: `What do the road classes ${listed(unknown.map(quoted), 5)} in ${quoted(column)} mean?`,
    options: options.map(({ value, label, kinds }) => ({ value, label, effect: described(kinds) })),
  });
  return (options.find(({ value }) => value === answer) ?? own).kinds;
}

function readColumn(row: Roads, at: number, mayAsk: boolean): (code: string) => Kind | null {
  const { layer } = row;
  const column = row.columns('class')[at];
  const stated = perText(
    (code) =>
      answerFor(row, column, code) ??
      publishedMeaning(layer, 'class', column, code) ??
      parseRoadKind(labelOf(layer, column, code) || code) ??
      '',
  );
  const codes = [...countsOf(layer, column).keys()];
  const primary = primaryMeans(row, column, codes.map(stated));
  const unknown = codes.filter((code) => !stated(code));
  const isOpaque = unknown.length > 1 && unknown.length > codes.length / 2;
  const guessed = mayAsk && isOpaque ? askOfCodes(row, at, unknown) : new Map<string, Kind>();
  const kindOf = readCodes(row, { field: 'class', column, labels: LABELS }, (code) =>
    stated(code) === 'primary' ? primary : stated(code) || (guessed.get(code) ?? 'local'),
  );
  return (code) => (stated(code) || guessed.has(code) ? (kindOf(code) as Kind) : null);
}

/** Gives all that the class columns say of the current row, what matters most first. Its name is the last resort. */
export function readClasses(row: Roads): (name: string) => Kind[] {
  const columns = row.columns('class');
  const isExplained = (column: string): boolean => {
    const codes = [...countsOf(row.layer, column).keys()];
    const known = codes.filter(
      (code) =>
        publishedMeaning(row.layer, 'class', column, code) ?? parseRoadKind(labelOf(row.layer, column, code) || code),
    );
    return known.length > codes.length / 2;
  };
  const readers = columns.map((_, at) => readColumn(row, at, at === 0 && !columns.some(isExplained)));
  const meanings = row.codes
    .filter(({ field }) => field === 'class')
    .flatMap(({ codes }) => codes.map(({ meaning }) => meaning));
  // Our own export has said its last word on every road.
  const isOurs = columns[0] === 'class' && row.layer.columns.includes('closed_to');
  return (name) => {
    const cells = row.cells('class');
    const kinds = cells.flatMap((code, at) => (code && readers[at](code)) || []);
    const named = isOurs ? '' : nameKind(name);
    if (named && !kinds.includes(named) && (!kinds.length || !meanings.includes(named))) {
      row.note('assumed', `Roads whose names say so were taken to be ${named}s.`, name);
      kinds.push(named);
    }
    if (!kinds.length && cells.some(Boolean))
      row.note('assumed', 'Roads of an unknown class were taken to be local streets.', cells.find(Boolean));
    return kinds.length > 1 ? kinds.sort((a, b) => rankOf(a) - rankOf(b)) : kinds;
  };
}
