import type { SourceLayer } from '../../formats/source';
import type { ColumnChoices } from '../../plan/types';
import { listed } from '../../plan/words';
import type { IntakeRole, Problem } from '../layer-types';
import { quoted } from '../notes';
import type { Answers, Question } from '../questions';
import { pickAddressColumns } from './address-columns';
import { pickBoxColumns, pickSpecialBoxColumns } from './box-columns';
import { pickCallColumns } from './call-columns';
import { columnQuestions } from './column-questions';
import * as dispatch from './dispatch-columns';
import { fieldsOf, takesMany, type Field } from './fields';
import { pickEsnBoxColumns, pickGuideColumns } from './guide-columns';
import { pickHydrantColumns } from './hydrant-columns';
import type { OtherLayers } from './other-layers';
import { Picker } from './picker';
import * as places from './place-columns';
import { profileOf } from './profile';
import { pickRoadColumns } from './road-columns';
import { pickStationColumns } from './station-columns';

const PICKERS: Record<IntakeRole, (picker: Picker) => void> = {
  roads: pickRoadColumns,
  stations: pickStationColumns,
  units: dispatch.pickUnitColumns,
  agencies: dispatch.pickAgencyColumns,
  talkgroups: dispatch.pickTalkgroupColumns,
  boxes: pickBoxColumns,
  'special-boxes': pickSpecialBoxColumns,
  guide: pickGuideColumns,
  'esn-boxes': pickEsnBoxColumns,
  addresses: pickAddressColumns,
  'mile-markers': places.pickMileMarkerColumns,
  hydrants: pickHydrantColumns,
  'run-cards': dispatch.pickRunCardColumns,
  responses: dispatch.pickResponseColumns,
  'task-forces': dispatch.pickTaskForceColumns,
  calls: pickCallColumns,
  'unit-runs': dispatch.pickRunColumns,
  transfers: dispatch.pickTransferColumns,
  population: places.pickPopulationColumns,
  water: places.pickWaterColumns,
  exceptions: dispatch.pickExceptionColumns,
  points: places.pickPointColumns,
};

export function guessColumns(
  layer: SourceLayer,
  role: IntakeRole,
  settled: ColumnChoices = {},
  others?: OtherLayers,
): Picker {
  const picker = new Picker(layer, settled, others);
  PICKERS[role](picker);
  return picker;
}

type Origin = 'chosen' | 'remembered' | 'guessed';

export interface ColumnChoice {
  columns: ColumnChoices;
  fields: (Field & { columns: readonly string[]; origin: Origin })[];
  /** Whether the remembered choices fit this file, so that it is a newer version of theirs. */
  isRemembered: boolean;
  problems: Problem[];
  questions: Question[];
  /** The file's columns that have data, and fill none of ours. */
  unused: string[];
}

/** The earlier choices that still hold. A column that has been emptied, or a set that may have grown, is guessed anew. */
function stillGood(layer: SourceLayer, remembered: ColumnChoices): ColumnChoices {
  const holds = ([field, columns]: [string, readonly string[]]): boolean =>
    (!takesMany(field) || field === 'class' || field === 'status') &&
    (!columns.length || columns.some((column) => profileOf(layer, column).filled));
  return Object.fromEntries(Object.entries(remembered).filter(holds));
}

/** The user's choices come first, then those remembered from the last file, then guesses. */
export function chooseColumns(
  layer: SourceLayer,
  role: IntakeRole,
  { columns: chosen = {}, answers = {}, others }: { columns?: ColumnChoices; answers?: Answers; others?: OtherLayers },
  remembered?: ColumnChoices,
): ColumnChoice {
  const exists = (column: string): boolean => layer.columns.includes(column);
  const isRemembered = remembered !== undefined && Object.values(remembered).flat().every(exists);
  const kept = isRemembered ? stillGood(layer, remembered) : {};
  const real = Object.entries(chosen).map(([field, columns]) => [field, columns.filter(exists)]);
  const picker = guessColumns(layer, role, { ...kept, ...Object.fromEntries(real) }, others);

  const fields = fieldsOf(role, layer, (field) => picker.has(field)).map((field) => {
    const origin: Origin = field.name in chosen ? 'chosen' : field.name in kept ? 'remembered' : 'guessed';
    return { ...field, columns: picker.chosen[field.name] ?? [], origin };
  });
  const theirs = layer.columns.length
    ? `The file has ${listed(layer.columns.map(quoted), 30)}.`
    : 'The file has no columns.';
  const questions = columnQuestions(picker, fields, answers);
  const isAsked = (field: string): boolean => questions.some(({ key }) => key.startsWith(`${field}:`));
  const problems = fields.flatMap(({ name, label, required }): Problem[] => {
    const missing = chosen[name]?.find((column) => !exists(column));
    let message = '';
    if (missing !== undefined) message = `There is no column ${quoted(missing)} to use for ${label}. ${theirs}`;
    else if (name === 'lat' && !picker.has('lon') && !picker.has('lat')) return [];
    else if (required && !picker.has(name) && !isAsked(name))
      message = `No column was found for ${name === 'lon' && !picker.has('lat') ? 'Longitude or Latitude, so nothing says where its rows are' : label}. ${theirs}`;
    return message ? [{ message, remedy: 'field', column: name }] : [];
  });
  // A column that the user unset is kept, so that it is not guessed again next time.
  const used = fields.filter(({ columns, origin }) => columns.length || origin !== 'guessed');
  return {
    columns: Object.fromEntries(used.map(({ name, columns }) => [name, columns])),
    fields,
    isRemembered,
    problems,
    questions,
    unused: picker.free().filter((column) => picker.filled(column)),
  };
}
