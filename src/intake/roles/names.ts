import type { SourceLayer } from '../../formats/source';
import { ROLES } from '../../plan/schema';
import type { Role } from '../../plan/types';

/** What the name of a layer, sheet or file suggests. */
export const HINTS: Record<Role, RegExp> = {
  roads: /road|street|cent(er|re) ?line|edges|\b(rds?|st|cl)\b|\brcl\b|highway|interstate/,
  stations: /station|fire ?(house|hall|dep|compan|sta|stn|fac)/,
  units: /unit|roster|apparatus|fleet/,
  agencies: /agenc|department|companies/,
  talkgroups: /talk ?group|radio/,
  boxes: /box|fire|\bes[nz]\b|first ?due|response|engine|battalion|emergency service/,
  'special-boxes': /special|phantom|target hazard/,
  guide: /guide|msag/,
  'esn-boxes': /\besn/,
  addresses: /addr|\badds\b|\bssap\b|structure/,
  'mile-markers': /mile|marker/,
  hydrants:
    /hydrant|\bhyd\b|fire ?plug|suction|draft(ing)? ?(site|point)|fill ?site|cistern|water ?(source|suppl(y|ies) point)/,
  'run-cards': /card|run order/,
  responses: /response|setup/,
  'task-forces': /task ?force|strike/,
  calls: /\bcalls?\b|incident|nfirs|neris|\bruns\b|\bfires\b|\bcad\b/,
  'unit-runs': /^unit runs$/,
  transfers: /transfer|move ?up|relocat|cover/,
  population: /\bpop|census|block|tract|demograph/,
  water: /hydro|river|stream|creek|lake|pond|flowline|water(?! ?(main|line|pipe|district|service|shed))/,
  exceptions: /exception/,
};

/** Layers that look like ours by their columns, and are not. */
export const OTHER_THINGS =
  /hydrant|police|\blaw\b|sheriff|\bems\b(?<!fire.*)(?!.*fire)|\bpsap|provisioning|rail|parcel|census|school|voting|precinct|zoning|sewer|contour|sidewalk|cell sector|alias|bike|bicycle|\bbus\b|transit|subway|\btrails?\b(?<!(road|street).*)|decommission|wildfire|perimeter|hazard (sev|zone)|\bburn|(gas|pump|lift|weather|charging|train|metro) station/;

/** What the areas of other services are called, in a layer whose own name does not say. */
export const OTHER_SERVICES = /\b(police|pd|sheriff|patrol|constable|animal|wrecker|towing|code enforcement)\b/i;

/** Outlines that carry an ESN or a box number without being boxes. */
export const SITES = /address|building|footprint/;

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

/** The name of a file says little about any one of several layers in it, unless the layer's own says nothing. */
export function wordsOfName({ name, file }: SourceLayer): string {
  const isUnnamed = /^(sheet|layer|table|data|export|doc|ogr ?geo ?json) ?\d*$/.test(wordsOf(name));
  return wordsOf(isUnnamed ? (file.split('/').at(-1) ?? '') : name);
}
