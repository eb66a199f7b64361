import { baseName, endingOf, stemOf } from '../../formats/read/file-names';
import type { SourceLayer } from '../../formats/source';
import { ROLES, TABLES } from '../../plan/schema';
import type { Plan, Role } from '../../plan/types';
import { extentOf, samplePositions } from '../place/extent';
import { functionsHeaded } from '../values/functions';
import { couldBe, guessed, guessRole, roleFit, shapeSuits } from './fit';
import { roleNamed } from './names';

export interface RoleChoice {
  layer: SourceLayer;
  /** Null to skip it. */
  role: Role | null;
  /** Why it is skipped. */
  reason: string;
  /** Another layer that fits the role just as well, and may be a copy or an older version of this one. */
  rival?: SourceLayer;
  /** For a layer that is skipped: a role that no layer has, and that it might. */
  possibly?: Role;
}

interface Claim extends RoleChoice {
  strength: number;
}

interface NamedPath {
  path: string;
  role: Role;
}

const NAMED = 100;
/** Of the layers that might fill a role that none has. */
const MOST_ASKED = 3;
/** OpenStreetMap holds a little of everything, and gives way to a county's own layer. */
const VOLUNTEERED = 0.01;

/** `county.gpkg (Roads)`, or the file alone when the layer has its name. */
export function layerLabel({ file, name }: Pick<SourceLayer, 'file' | 'name'>): string {
  return stemOf(file) === name ? file : `${file} (${name})`;
}

/** The layers that suit a role best. Several only when they fit equally, or are named for it. */
export function bestLayers(layers: readonly SourceLayer[], role: Role): SourceLayer[] {
  const scores = layers.map((layer) => {
    if (!shapeSuits(layer, role)) return 0;
    const fit = roleNamed(layer.name) === role ? NAMED : roleFit(layer, role) + Number(guessRole(layer).role === role);
    return layer.rows.length ? 1 + fit : (1 + fit) / (2 * NAMED);
  });
  const best = Math.max(...scores);
  return layers.filter((_, index) => scores[index] === best);
}

/** The file, or a zip or folder around it, may be named for a role. */
export function namedPath({ file }: { file: string }): NamedPath | null {
  const parts = file.split('/');
  const index = parts.findLastIndex((part) => roleNamed(stemOf(part)));
  const role = index < 0 ? null : roleNamed(stemOf(parts[index]));
  return role && { path: parts.slice(0, index + 1).join('/'), role };
}

/** A file's name is a statement. A folder called Stations may hold anything, so its layers must look the part too. */
function isWhatPathNames(layer: SourceLayer, { path, role }: NamedPath, all: readonly SourceLayer[]): boolean {
  const siblings = all.filter((other) => namedPath(other)?.path === path);
  if (!endingOf(path) && !roleFit(layer, role)) return false;
  // Rivers and lakes come as two layers, since a shapefile holds one kind of shape.
  const isBest = (): boolean => role === 'water' || bestLayers(siblings, role).includes(layer);
  return siblings.length === 1 || (shapeSuits(layer, role) && isBest());
}

/** The role that a layer of this name had when the plan last loaded it. */
function lastRole(layer: SourceLayer, sources: Plan['sources']): Role | null {
  const isSame = (role: Role): boolean =>
    sources[role]?.layer === layer.name &&
    baseName(sources[role].file) === baseName(layer.file) &&
    Object.values(sources[role].columns).every((columns) => columns.every((column) => layer.columns.includes(column)));
  return ROLES.find(isSame) ?? null;
}

function claimOf(layer: SourceLayer, all: readonly SourceLayer[], sources: Plan['sources']): Claim {
  const named = namedPath(layer);
  const byPath = named && isWhatPathNames(layer, named, all) ? named.role : null;
  const byName = lastRole(layer, sources) ?? roleNamed(layer.name);
  const role = byName && (byName === byPath || shapeSuits(layer, byName)) ? byName : byPath;
  const guess = role ? { role, fit: NAMED, reason: '' } : guessRole(layer);
  const isVolunteered = layer.format.includes('OpenStreetMap') && !byPath;
  const weight = (isVolunteered ? VOLUNTEERED / NAMED : 1) * (layer.rows.length || role ? 1 : VOLUNTEERED ** 3);
  return { layer, role: guess.role, reason: guess.reason, strength: guess.fit * weight };
}

/** Parts of one table: a workbook's sheet for each agency, or the roads of two counties side by side. */
export function belongTogether(a: SourceLayer, b: SourceLayer): boolean {
  const [first, second] = [a, b].map((layer) => extentOf(samplePositions(layer, {})));
  if (!first || !second) return a.file === b.file && a.columns.join('\n') === b.columns.join('\n');
  const shared = (axis: number): number =>
    Math.max(0, Math.min(first[axis + 2], second[axis + 2]) - Math.max(first[axis], second[axis]));
  const smaller = Math.min(...[first, second].map(([west, south, east, north]) => (east - west) * (north - south)));
  return a.crs === b.crs && shared(0) * shared(1) < smaller / 2;
}

/** A table cut into tiles comes as many layers whose names differ only by a number. Versions come in twos and threes. */
function isOneOfSeries({ name }: SourceLayer, all: readonly SourceLayer[]): boolean {
  const stem = (text: string): string => text.replace(/(?<!\d)(?!(19|20)\d\d(?!\d))\d+/g, '#');
  return all.filter((other) => stem(other.name) === stem(name)).length > 4;
}

/** Gives each layer its likeliest role. Where several want one, the strongest gets it. */
export function assignRoles(layers: readonly SourceLayer[], sources: Plan['sources'] = {}): RoleChoice[] {
  const claims = layers.map((layer) => claimOf(layer, layers, sources));
  const assignments = claims.map(({ layer, role, reason, strength }): RoleChoice => {
    if (!role) return { layer, role, reason };
    const [best] = claims.filter((claim) => claim.role === role).sort((a, b) => b.strength - a.strength);
    if (best.layer === layer || ((role === 'water' || role === 'calls') && layer.rows.length))
      return { layer, role, reason };
    if (strength < best.strength || !layer.rows.length) {
      return { layer, role: null, reason: `${layerLabel(best.layer)} is a better fit for ${TABLES[role].label}.` };
    }
    return {
      layer,
      role,
      reason,
      ...(belongTogether(best.layer, layer) || isOneOfSeries(layer, layers) ? {} : { rival: best.layer }),
    };
  });
  for (const role of ['roads', 'addresses', 'stations', 'boxes'] as const) {
    if (assignments.some((one) => one.role === role)) continue;
    const unclaimed = assignments.filter((one, i) => !claims[i].role && !one.possibly && couldBe(one.layer, role));
    for (const one of unclaimed.slice(0, MOST_ASKED)) one.possibly = role;
  }
  return withRoster(assignments);
}

/** A HAZMAT column alone is no roster, and taking it for one would leave the county without engines. */
function listsEngines(layer: SourceLayer): boolean {
  const picker = guessed(layer, 'units');
  return (picker.chosen.by_function ?? []).some(
    (column) => functionsHeaded(column).includes('Engine') && picker.filled(column),
  );
}

/** A station list with ENGINE and TRUCK columns is the roster too, unless there is another. */
export function withRoster(assignments: RoleChoice[], sources: Plan['sources'] = {}): RoleChoice[] {
  if (sources.units || assignments.some(({ role }) => role === 'units')) return assignments;
  return assignments.flatMap((one): RoleChoice[] =>
    one.role === 'stations' && listsEngines(one.layer) ? [one, { ...one, role: 'units' }] : [one],
  );
}
