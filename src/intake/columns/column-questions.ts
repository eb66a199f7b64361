import type { ColumnChoices } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { quoted } from '../notes';
import type { Answers, Option, Question } from '../questions';
import { sourceOf } from '../sources/source';
import { isRoadStatus, parseRoadKind } from '../values/road-kinds';
import { takesMany, type Field } from './fields';
import { hasHeadings, headingScore, saysNothing } from './headings';
import type { Doubt, Picker } from './picker';
import { countsUp, isConstant, profileOf } from './profile';
import { POSSIBLE } from './signs';

/** Without these, nobody is sent differently and no address is missed, so a column that may hold one is no question. */
const MINOR =
  /^(speed|name|kind|agency|address|community|zip|apartment|alias|talkgroup|point|effective|esn|(left|right)_(zip|esn|community))$/;

/** Words in a heading that may bear on where an engine can drive, and the field that such a column would fill. */
const ROUTING: [field: string, phrase: string][] = [
  ['oneway', 'oneway'],
  ['status', 'closed|closure|barricade|barrier|impassable|paper|unbuilt|proposed|vacated|abandoned'],
];

const lower = (label: string): string => label.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());

/** Of a status column, those that would close a road come first. */
function examples({ layer }: Picker, column: string, field: string): string {
  const { codes, sample } = profileOf(layer, column);
  const closes = (code: string): number => Number(field === 'status' && isRoadStatus(parseRoadKind(code)));
  const values = [...new Set(codes?.keys() ?? sample)].sort((a, b) => closes(b) - closes(a)).slice(0, 3);
  return listed(
    values.map(
      (value) =>
        `${quoted(value)}${codes && closes(value) ? ` (${counted(codes.get(value) ?? 0, layer.rowNoun)})` : ''}`,
    ),
  );
}

function questionOf(picker: Picker, { kind, field, columns, options }: Doubt, fields: readonly Field[]): Question {
  const labelOf = (name: string): string => lower(fields.find((one) => one.name === name)?.label ?? name);
  const isRanges = Object.keys(options[0]).length > 1;
  const [label, names] = [isRanges ? 'house-number ranges' : labelOf(field), listed(columns.map(quoted))];
  const optionOf = (choice: ColumnChoices): Option => {
    const used = Object.values(choice).flat();
    const parts = Object.entries(choice).map(([name, theirs]) => `${labelOf(name)} ${quoted(theirs.join(' + '))}`);
    if (
      !used.length ||
      (!used.some((column) => columns.includes(column)) && (takesMany(field) || /name|street/.test(field)))
    )
      return { label: columns.length > 1 ? 'No, leave them out' : 'No, leave it out', choice: { columns: choice } };
    const effect = isRanges
      ? undefined
      : `It holds ${examples(picker, used.find((one) => columns.includes(one)) ?? used[0], field)}.`;
    return {
      label: isRanges
        ? listed(parts)
        : takesMany(field)
          ? 'Yes, use it'
          : `Use ${quoted(used.join(' + '))}${field in choice ? '' : ` for the ${labelOf(Object.keys(choice)[0])}`}`,
      effect,
      choice: { columns: choice },
    };
  };
  const isRequired = kind === 'lead' && fields.some(({ name, required }) => name === field && required);
  return {
    key: `${field}:${columns[0]}`,
    text:
      kind === 'tie' && !isRanges
        ? `${names} both look like ${label}. Which is it?`
        : `${columns.length > 1 ? 'Do' : 'Does'} ${names} give ${isRequired ? 'the' : 'its'} ${label}?`,
    options: options.slice(isRequired ? 1 : 0).map(optionOf),
    chosen: 0,
    state: kind === 'tie' || isRequired ? 'stops' : 'assumed',
  };
}

const varies = ({ layer }: Picker, column: string): boolean =>
  profileOf(layer, column).filled > 0 && !isConstant(layer, column);

/** Unused columns of a road layer whose headings speak of closures or one-ways, and whose values vary. */
function routingLeads(picker: Picker): Doubt[] {
  const { layer } = picker;
  return picker.free().flatMap((column): Doubt[] => {
    const [field] = ROUTING.find(([, phrase]) => headingScore(layer, column, phrase) >= POSSIBLE) ?? [];
    if (!field || !varies(picker, column) || picker.isSettled(field) || sourceOf(layer)?.ownColumns.includes(column))
      return [];
    const now = picker.chosen[field] ?? [];
    const options = [{ [field]: now }, { [field]: field === 'status' ? [...now, column] : [column] }];
    return [{ kind: 'lead', field, columns: [column], options }];
  });
}

/** Columns with no heading were read by their values alone, or not at all. */
function unheadedQuestion(picker: Picker, fields: readonly Field[], answers: Answers): Question[] {
  const settled = fields.flatMap(({ name }) => (picker.isSettled(name) ? picker.chosen[name] : picker.published(name)));
  // R and pandas put the rows' numbers first, under no heading.
  const isRowNumbers = (column: string): boolean =>
    hasHeadings(picker.layer.columns) && picker.free().includes(column) && countsUp(picker.layer, column);
  const columns = picker.layer.columns.filter(
    (one, at) =>
      saysNothing(picker.layer, one) && picker.filled(one) && !settled.includes(one) && (at || !isRowNumbers(one)),
  );
  if (!columns.length || answers.unheaded) return [];
  const use = (column: string): string =>
    lower(fields.find(({ name }) => picker.chosen[name]?.includes(column))?.label ?? 'nothing');
  const [unused] = columns.filter((column) => picker.free().includes(column));
  const others = unused ? fields.filter(({ name }) => !picker.has(name)) : [];
  const read = columns
    .filter((column) => !picker.free().includes(column))
    .map((column) => `${quoted(column)} gives the ${use(column)}`);
  const effect = read.length
    ? `${listed(read, 12)}.${unused ? ' The others are not used.' : ''}`
    : 'Nothing is taken from them.';
  const options: Option[] = [
    { label: 'Yes', effect, choice: { answers: { unheaded: 'yes' } } },
    ...others.map(({ name, label }) => ({
      label: `${quoted(unused)} is ${lower(label)}`,
      choice: { columns: { [name]: [unused] } },
    })),
  ];
  const text = `${listed(columns.map(quoted), 4)} ${columns.length > 1 ? 'have' : 'has'} no heading to go by. Is this right?`;
  return [{ key: 'unheaded', text, options, chosen: 0, state: 'assumed' }];
}

export function columnQuestions(picker: Picker, fields: readonly Field[], answers: Answers): Question[] {
  // A column of call records may be personal, so none is offered with its values.
  if (fields.some(({ name }) => name === 'en_route'))
    return picker.doubts
      .filter(({ field }) => field === 'time')
      .map((doubt) => questionOf(picker, doubt, fields))
      .map((one) => ({ ...one, options: one.options.map(({ label, choice }) => ({ label, choice })) }));
  const isRoads = fields.some(({ name }) => name === 'oneway');
  const isOpen = ({ kind, field, columns }: Doubt): boolean => {
    const { required, many } = fields.find(({ name }) => name === field) ?? {};
    if (kind !== 'lead') return columns.some((column) => picker.chosen[field]?.includes(column)) || columns.length > 2;
    const matters = required || !MINOR.test(field) || (isRoads && field === 'name');
    const isKnown = sourceOf(picker.layer)?.ownColumns.includes(columns[0]);
    return (
      matters &&
      !isKnown &&
      (required || varies(picker, columns[0])) &&
      picker.free().includes(columns[0]) &&
      (many || !picker.has(field))
    );
  };
  const doubts = [...picker.doubts.filter(isOpen), ...(isRoads ? routingLeads(picker) : [])];
  // One question for each column, and for a field that takes one column, the last that was thought of.
  const isOvertaken = (doubt: Doubt, i: number): boolean =>
    !takesMany(doubt.field) && doubts.slice(i + 1).some(({ field }) => field === doubt.field);
  const once = doubts
    .filter((doubt, i) => !isOvertaken(doubt, i))
    .filter((doubt, i, all) => all.findIndex(({ columns }) => columns[0] === doubt.columns[0]) === i);
  return [...once.map((doubt) => questionOf(picker, doubt, fields)), ...unheadedQuestion(picker, fields, answers)];
}
