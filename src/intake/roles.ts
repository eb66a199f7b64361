import type { SourceLayer } from '../formats/source';
import { ROLES } from '../plan/schema';
import type { Role } from '../plan/types';
import { guessColumns } from './columns/choose-columns';
import { BOX, ESN, hasHeadings, headingKey, keyFits, RUN_CARD, STATION } from './columns/headings';
import type { Picker } from './columns/picker';
import { shareOf } from './columns/profile';
import type { IntakeRole } from './layer-types';
import { endsLikeStreet } from './values/road-codes';

/** What the name of a layer, sheet or file suggests. */
const HINTS: Record<Role, RegExp> = {
  roads: /road|street|cent(er|re)line|edges|\brcl\b|highway/,
  stations: /station|fire ?(house|hall|dep|compan)/,
  units: /unit|roster|apparatus|fleet/,
  agencies: /agenc|department|companies/,
  talkgroups: /talk ?group|radio/,
  boxes: /box|fire|\bes[nz]\b|first ?due|response|engine|emergency service/,
  'special-boxes': /special|phantom|target hazard/,
  guide: /guide|msag/,
  'esn-boxes': /\besn/,
  addresses: /address|\bssap\b|structure/,
  'mile-markers': /mile|marker/,
  'run-cards': /card|run order/,
  responses: /response|setup/,
  'task-forces': /task ?force|strike/,
  calls: /\bcalls?\b|incident|nfirs|neris|\bruns\b/,
  transfers: /transfer|move ?up|relocat|cover/,
  population: /\bpop|census|block|tract|demograph/,
  water: /hydro|river|stream|creek|lake|pond|flowline|water(?! ?(main|line|pipe|district|service|shed))/,
  exceptions: /exception/,
};

/** Layers that look like ours by their columns, and are not. */
const OTHER_THINGS =
  /hydrant|police|\blaw\b|sheriff|\bems\b(?<!fire.*)(?!.*fire)|\bpsap|provisioning|rail|parcel|census|school|voting|precinct|zoning|sewer|contour|sidewalk|cell sector|alias/;

/** Outlines that carry an ESN or a box number without being boxes. */
const SITES = /address|building|footprint/;

const wordsOf = (name: string): string =>
  name
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .replace(/[^a-z0-9]+/gi, ' ')
    .toLowerCase();

/** The role that a file, sheet or layer is named for, in any spelling: `run-cards`, `Run Cards`, `run_cards`. */
export function roleNamed(name: string): Role | null {
  const key = name.toLowerCase().replace(/[\s_-]/g, '');
  return ROLES.find((role) => role.replace('-', '') === key) ?? null;
}

/** Whether the layer has the kind of geometry that a role needs. */
export function shapeSuits({ shape, rows }: SourceLayer, role: IntakeRole): boolean {
  if (!rows.length && !shape) return true;
  if (role === 'roads') return shape === 'line';
  if (role === 'boxes') return shape === 'area';
  if (role === 'water') return shape === 'line' || shape === 'area';
  const isPlaced = ['stations', 'special-boxes', 'addresses', 'mile-markers', 'calls', 'population', 'points'].includes(
    role,
  );
  return !isPlaced || shape !== 'line';
}

interface Evidence {
  picker: Picker;
  /** Whether the layer's name suggests the role. */
  hinted: boolean;
  /** Whether all these fields have data. */
  all: (...fields: string[]) => boolean;
  /** Whether a field's column has this heading, as against a looser one that only fills a gap. */
  headed: (field: string, pattern: string) => boolean;
  /** Whether its rows are points. */
  placed: boolean;
  /** Whether it is a plain table. */
  plain: boolean;
}

/** 0 for a layer that is not of this role. The more telling the columns, the higher. */
const FIT: Record<Role, (evidence: Evidence) => number | boolean> = {
  roads: ({ picker, all, hinted }) => {
    const streets =
      picker.chosen.name?.length > 1 ||
      (all('name') && shareOf(picker.layer, picker.chosen.name[0], endsLikeStreet) > 0.3);
    return 2 * +all('left_from', 'left_to') + +streets + +all('oneway') + +all('class') || hinted;
  },
  stations: ({ picker, all, headed, hinted, placed }) => {
    if (
      !all('station') ||
      !(placed || all('address') || (hinted && picker.layer.shape === 'area' && picker.holds('name')))
    )
      return 0;
    const names = picker.chosen.name ?? picker.chosen.station;
    const fire = names.some(
      (column) => shareOf(picker.layer, column, (cell) => /\b(fire|v?fd|vfc|station)\b/i.test(cell)) > 0.5,
    );
    return picker.layer.shape === 'area'
      ? hinted && fire && picker.layer.format.includes('OpenStreetMap')
      : 2 * +(headed('station', STATION) || fire) || hinted;
  },
  units: ({ all, headed, hinted, plain }) =>
    plain &&
    all('station') &&
    (all('by_function') ? 1.5 : all('unit') && (hinted || !headed('unit', 'name|id')) && 2.5),
  agencies: ({ all, headed, hinted, plain }) =>
    plain && all('agency') && (all('talkgroup') ? 2 : hinted || (headed('agency', 'agency.*') && all('name'))),
  talkgroups: ({ all, hinted, plain }) => plain && all('talkgroup') && (all('ops') ? 2 : hinted),
  boxes: ({ all, headed, hinted }) => {
    if (!all('box')) return 0;
    if (headed('box', BOX)) return 5;
    if (headed('box', '(fire|fd|firstdue|engine).*')) return 4;
    if (headed('box', '(ladder|truck|rescue).*')) return hinted && 0.5;
    return headed('box', ESN)
      ? 2
      : headed('box', STATION)
        ? 3
        : hinted && (headed('box', '(d.?splay|agency).*') ? 3 : 1);
  },
  'special-boxes': ({ picker, all, hinted, placed }) =>
    all('box') &&
    (picker.layer.shape === 'area' ? hinted && 6 : (placed || all('address')) && (hinted || all('name')) && 2.2),
  guide: ({ all, plain }) => plain && all('street', 'low', 'high') && 5,
  'esn-boxes': ({ all, plain }) => plain && all('esn', 'box') && 1.5,
  addresses: ({ picker, all, hinted, placed }) =>
    all('number', 'street') &&
    (placed
      ? picker.chosen.number[0] === picker.chosen.street[0]
        ? hinted || picker.free().length < 3
        : 1.8
      : hinted && picker.layer.shape === 'area' && 0.5),
  'mile-markers': ({ all, placed }) => placed && all('route', 'mile') && 3,
  'run-cards': ({ picker, all, headed, hinted, plain }) => {
    if (!plain || !all('run_card')) return 0;
    const listsUnits = picker.chosen.order?.some(
      (column) =>
        /\d|due|first/i.test(column) || shareOf(picker.layer, column, (cell) => !/^\d{1,2}$/.test(cell)) > 0.5,
    );
    if (all('order')) return listsUnits ? 4 : 0;
    return (all('unit') || all('station')) && (all('rank') || headed('run_card', RUN_CARD) || hinted) && 4;
  },
  responses: ({ all, plain }) =>
    plain && all('box', 'incident_type') && (all('counts') || all('function', 'count')) && 3.5,
  'task-forces': ({ all, headed, hinted, plain }) =>
    plain && all('name', 'counts') && (hinted || !headed('name', 'name') || all('box', 'run_card')) && 3,
  calls: ({ all, headed, hinted, placed }) =>
    placed && (all('time', 'type') && !headed('type', 'type') ? 4 : hinted && 3),
  transfers: ({ all, hinted, plain }) => plain && hinted && all('station', 'unit') && 4.5,
  population: ({ picker, all, hinted, placed }) =>
    (placed || picker.layer.shape === 'area') && all('population') && (hinted ? 3 : 0.4),
  water: ({ hinted }) => hinted && 1.5,
  exceptions: ({ all, plain }) => plain && all('code', 'key'),
};

/** How well a layer fits a role, by its name, its shape and its columns. 0 when it does not. */
export function roleFit(layer: SourceLayer, role: Role): number {
  if (!shapeSuits(layer, role)) return 0;
  const name = wordsOf(layer.name);
  // The name of a file says little about any one of several layers in it, unless the layer's own says nothing.
  const unnamed = /^(sheet|layer|table|data|export|doc) ?\d*$/.test(name);
  const words = unnamed ? wordsOf(layer.file.split('/').at(-1) ?? '') : name;
  if (OTHER_THINGS.test(words) && role !== 'special-boxes' && role !== 'population') return 0;
  if (role === 'boxes' && SITES.test(words)) return 0;
  if (!layer.shape && ['roads', 'boxes', 'water'].includes(role)) return 0;
  const picker = guessColumns(layer, role);
  const hinted = HINTS[role].test(words);
  const all = (...fields: string[]): boolean => fields.every((field) => picker.holds(field));
  const fit = Number(
    FIT[role]({
      picker,
      hinted,
      all,
      headed: (field, pattern) => (picker.chosen[field] ?? []).some((column) => keyFits(headingKey(column), pattern)),
      placed: layer.shape === 'point' || (!layer.shape && all('lon', 'lat')),
      plain: !layer.shape,
    }),
  );
  return fit && fit + (hinted ? 1.2 : 0);
}

interface RoleGuess {
  role: Role | null;
  fit: number;
  /** Why it has no role. */
  reason: string;
}

function whyNoRole(layer: SourceLayer): string {
  if (!hasHeadings(layer.columns)) return 'It has no column headings to tell what it is.';
  if (!layer.shape && roleFit({ ...layer, shape: 'point' }, 'addresses'))
    return 'It lists addresses, but not where they are.';
  return 'Neither its name nor its columns look like anything that a plan holds.';
}

export function guessRole(layer: SourceLayer): RoleGuess {
  const [best] = ROLES.map((role) => ({ role, fit: roleFit(layer, role) })).sort((a, b) => b.fit - a.fit);
  return best.fit ? { ...best, reason: '' } : { role: null, fit: 0, reason: whyNoRole(layer) };
}
