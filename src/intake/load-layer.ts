import type { SourceLayer } from '../formats/source';
import type { Bounds } from '../geo/types';
import type { ColumnChoices, TableSource } from '../plan/types';
import { chooseColumns, type ColumnChoice } from './columns/choose-columns';
import { fieldNames, roleLabel } from './columns/fields';
import type { OtherLayers } from './columns/other-layers';
import type { Converted } from './conversion';
import type { IntakeRole, Problem, Surroundings } from './layer-types';
import { samplePositions } from './place/extent';
import type { Project } from './place/orient';
import { AS_WRITTEN, Placer } from './place/placer';
import { systemOf, type CrsView } from './place/system';
import type { Answers } from './questions';
import { shapeSuits } from './roles/fit';
import { convertRows } from './rows/convert';

interface LayerSettings {
  /** The user's own choices, which come before any guess. */
  columns?: ColumnChoices;
  answers?: Answers;
  crs?: string;
  /** How this table's last version was loaded. */
  remembered?: TableSource;
  /** The coordinate systems of the county's other layers, and where they lie. */
  otherSystems: readonly string[];
  target: Bounds | null;
  others?: OtherLayers;
  around?: Omit<Surroundings, 'target'>;
}

export interface LoadedLayer<R extends IntakeRole = IntakeRole> extends Converted<R> {
  choice: ColumnChoice;
  /** The user's, with those remembered from the file's last version. */
  answers: Answers;
  /** Null for a table without coordinates. */
  crs: CrsView | null;
  bounds: Bounds | null;
  /** It is wholly outside the bounds of the other layers. */
  isElsewhere?: boolean;
  /** From the layer's coordinates to WGS84, once its system is known. */
  project: Project | null;
}

const SHAPES = { point: 'points', line: 'lines', area: 'areas' };

function wrongShape(layer: SourceLayer, role: IntakeRole): Problem[] {
  const holds = layer.shape ? `It holds ${SHAPES[layer.shape]}` : 'It has no lines or areas';
  return shapeSuits(layer, role) ? [] : [{ message: `${holds}, so it cannot be ${roleLabel(role)}.`, remedy: 'role' }];
}

/** Reads a layer as one role: its columns, then its place on the map, then its rows. A problem stops the later steps. */
export async function loadLayer<R extends IntakeRole>(
  layer: SourceLayer,
  role: R,
  settings: LayerSettings,
): Promise<LoadedLayer<R>> {
  const { remembered, target, around = { roads: [], canAsk: false } } = settings;
  // Numbered columns mean something else once the text is cut at other places.
  const isCutAlike = String(layer.fixedWidth?.starts) === String(remembered?.columnStarts);
  const choice = chooseColumns(layer, role, settings, isCutAlike ? remembered?.columns : undefined);
  const answers = { ...(choice.isRemembered && remembered?.answers), ...settings.answers };
  const isPlaced = fieldNames(role).includes('lon') || ['roads', 'boxes', 'water'].includes(role);
  const positions = isPlaced ? samplePositions(layer, choice.columns) : [];
  const clues = { chosen: settings.crs, remembered: remembered?.crs, others: settings.otherSystems, target };
  const system = positions.length ? await systemOf(layer, positions, clues) : null;
  const shapeProblems = wrongShape(layer, role);
  const problems = shapeProblems.length ? shapeProblems : [...choice.problems, ...(system?.problems ?? [])];
  const crs = system?.view ?? null;
  const project = system?.project ?? null;
  const questions = shapeProblems.length ? [] : choice.questions;
  const isLacking = choice.fields.some(({ required, columns }) => required && !columns.length);
  if (problems.length || isLacking) {
    const nothing = { bounds: null, rows: [], at: [], codes: [] };
    return { ...nothing, choice, answers, crs, project, notes: layer.notes, problems, questions };
  }

  const projection = { project: project ?? AS_WRITTEN, geographic: system?.geographic ?? true };
  const placer = new Placer(layer, positions, projection, target);
  const converted = convertRows(layer, role, { columns: choice.columns, answers }, placer, { ...around, target });
  const notes = [...layer.notes, ...placer.notes, ...converted.notes];
  if (crs?.warning) notes.push({ kind: 'warning', message: crs.warning, rows: [] });
  if (crs?.origin === 'assumed' && !projection.geographic) {
    const message = `${layer.shape ? 'Its coordinates' : 'X and Y'} were taken to be in ${crs.name}, which puts them ${target ? 'on the other layers' : 'in the United States'}.`;
    notes.push({ kind: 'assumed', message, rows: [] });
  }
  const { bounds } = placer;
  const isElsewhere = Boolean(
    bounds && target && [0, 1].some((axis) => bounds[axis] > target[axis + 2] || bounds[axis + 2] < target[axis]),
  );
  questions.push(...converted.questions);
  return { ...converted, notes, questions, choice, answers, crs, project, bounds, isElsewhere };
}
