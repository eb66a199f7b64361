import type { SourceLayer } from '../../formats/source';
import { TABLES, type ColumnSpec } from '../../plan/schema';
import type { IntakeRole } from '../layer-types';

/** One of our columns, or something that a file may have in place of one. */
export interface Field {
  name: string;
  label: string;
  /** The layer cannot load without it, given what else is chosen. */
  required: boolean;
  /** It takes any number of columns, each of which counts by itself, instead of being joined into one text. */
  many: boolean;
}

type Spec = Pick<ColumnSpec, 'name' | 'label' | 'required'>;

const COUNTS: Spec[] = [
  { name: 'counts', label: 'A count column for each function', required: true },
  { name: 'function', label: 'Function (a row for each)' },
  { name: 'count', label: 'Count (a row for each)' },
];

const DATES: Spec[] = [
  { name: 'effective', label: 'Date it takes effect' },
  { name: 'expires', label: 'Date it expires' },
];

const EXTRAS: Partial<Record<IntakeRole, Spec[]>> = {
  roads: [{ name: 'is_road', label: 'Is a road (Y or N)' }, ...DATES],
  addresses: [{ name: 'status', label: 'Status' }, ...DATES],
  stations: [{ name: 'kind', label: 'Kind of site (fire house, dispatch, training)' }],
  units: [{ name: 'by_function', label: 'A column for each function' }],
  'run-cards': [
    { name: 'box', label: 'Box (for a card with no name)' },
    { name: 'order', label: 'Columns with the order (1st Engine, 2nd Engine)' },
  ],
  responses: COUNTS,
  'task-forces': COUNTS,
  calls: [
    { name: 'address', label: 'Address (for a call with no coordinates)' },
    { name: 'community', label: 'Community' },
    { name: 'unit', label: 'Unit' },
    { name: 'unit_type', label: 'Unit type' },
    { name: 'dispatched', label: 'Dispatched' },
    { name: 'en_route', label: 'En route' },
    { name: 'arrived', label: 'Arrived' },
    { name: 'cleared', label: 'Cleared' },
    { name: 'event', label: 'Status (a row for each change)' },
    { name: 'event_time', label: 'Time of the change' },
  ],
  'mile-markers': [{ name: 'measured_in', label: 'Unit of distance' }],
  points: [
    { name: 'point', label: 'Name' },
    { name: 'lon', label: 'Longitude', required: true },
    { name: 'lat', label: 'Latitude', required: true },
  ],
};

const MANY = new Set(['counts', 'by_function', 'order', 'ops', 'status', 'class']);

export function roleLabel(role: IntakeRole): string {
  return role === 'points' ? 'Points to measure to' : TABLES[role].label;
}

/** Where a file can do without a column that the plan needs, or needs one that the plan can do without. */
function isRequired(role: IntakeRole, spec: Spec, layer: SourceLayer, has: (field: string) => boolean): boolean {
  const { name } = spec;
  if (name === 'lon' || name === 'lat') {
    const isTimed = role === 'calls' && (has('arrived') || has('event'));
    const addressed = isTimed || (['stations', 'special-boxes', 'calls'].includes(role) && has('address'));
    return !layer.shape && (!addressed || has('lon') || has('lat'));
  }
  const range = /^(left|right)_(from|to)$/.exec(name);
  if (range) return has(`${range[1]}_${range[2] === 'from' ? 'to' : 'from'}`);
  if (role === 'units' && name !== 'station') return name === 'unit' && !has('by_function');
  if (role === 'run-cards' && name !== 'run_card') return name === 'unit' && !has('station') && !has('order');
  if (role === 'mile-markers' && name === 'route') return false;
  if (role === 'transfers') return name === 'station' || name === 'unit';
  if (name === 'counts')
    return layer.rows.length > 0 && !(has('function') && has('count')) && !has('units') && !has('stations');
  if ((role === 'responses' || role === 'task-forces') && name !== 'name')
    return role === 'responses' && Boolean(spec.required);
  return Boolean(spec.required);
}

function specsOf(role: IntakeRole): Spec[] {
  return [...(role === 'points' ? [] : TABLES[role].columns), ...(EXTRAS[role] ?? [])];
}

export function fieldNames(role: IntakeRole): string[] {
  return specsOf(role).map(({ name }) => name);
}

export function takesMany(field: string): boolean {
  return MANY.has(field);
}

export function fieldsOf(role: IntakeRole, layer: SourceLayer, has: (field: string) => boolean): Field[] {
  return specsOf(role).map((spec) => ({
    name: spec.name,
    label: spec.label,
    required: isRequired(role, spec, layer, has),
    many: takesMany(spec.name),
  }));
}
