import * as v from 'valibot';
import { InputError } from '../../plan/errors';
import { EMPTY_PLAN } from '../../plan/empty-plan';
import { readTravelSettings } from '../../plan/travel/read';
import type { Plan, Proposals, Role } from '../../plan/types';
import { openingText } from '../read/encoding';
import { baseName } from '../read/file-names';
import type { InputFile } from '../source';

export const MANIFEST = 'manifest.json';
const FORMAT = 'boxcard';
/** Version 2 added columns and the table of runs, which version 1 would refuse or lose. Whatever a file lacks is blank. */
const VERSION = 2;

/** All of a plan but its tables and proposals. */
type PlanHead = Omit<Plan, Role | keyof Proposals>;

export const SOURCE = v.object({
  file: v.string(),
  layer: v.string(),
  columns: v.record(v.string(), v.array(v.string())),
  crs: v.string(),
  columnStarts: v.optional(v.array(v.number())),
  answers: v.optional(v.record(v.string(), v.string())),
  fromOpenStreetMap: v.optional(v.boolean()),
});

const HEAD = v.object({
  name: v.string(),
  fictional: v.optional(v.boolean(), false),
  example: v.optional(v.string()),
  settings: v.optional(v.record(v.string(), v.unknown()), {}),
  sources: v.optional(v.record(v.string(), SOURCE), {}),
});

export function writeManifest({ name, fictional, example, settings, sources }: PlanHead): string {
  const manifest = { format: FORMAT, version: VERSION, name, fictional, example, settings, sources };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** Other programs have files of this name too. */
export function isManifest({ name, bytes }: InputFile): boolean {
  return baseName(name) === MANIFEST && /"format"\s*:\s*"boxcard"/.test(openingText(bytes, 1 << 20));
}

export function readManifest({ name, bytes }: InputFile): PlanHead {
  const damaged = (cause: string): InputError =>
    new InputError(`${name} is damaged: ${cause}. Open an earlier copy of the plan, or import its tables again.`);
  let json: { format?: unknown; version?: unknown } | null;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw damaged('it is not valid JSON, and may have been cut short');
  }
  if (json?.format !== FORMAT) throw new InputError(`${name} is not the manifest of a Boxcard plan.`);
  const { version } = json;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) throw damaged('it states no version');
  if (version > VERSION) {
    throw new InputError(
      `${name} says that a newer Boxcard saved this plan, in format version ${version}. ` +
        `This Boxcard reads up to version ${VERSION}. Update Boxcard to open it.`,
    );
  }
  const head = v.safeParse(HEAD, json);
  if (!head.success) throw damaged(`its "${v.getDotPath(head.issues[0])}" is missing or of the wrong kind`);
  const saved = head.output.settings;
  // Boxcard saves every setting. A plan saved before this one existed was measured with overpasses joined.
  const joinOverpasses = 'joinCrossings' in saved;
  const settings = { ...EMPTY_PLAN.settings, joinOverpasses, ...saved };
  for (const [key, usual] of Object.entries(EMPTY_PLAN.settings)) {
    if (typeof settings[key as keyof typeof settings] !== typeof usual)
      throw damaged(`its setting "${key}" is of the wrong kind`);
  }
  return { ...head.output, settings: { ...settings, ...readTravelSettings(settings) } };
}
