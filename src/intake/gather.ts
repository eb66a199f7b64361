import { isPackedPlan } from '../formats/plan-file/pack';
import { baseName } from '../formats/read/file-names';
import { readFiles, type ReadOptions, type ReadResult } from '../formats/read/read-files';
import type { InputFile } from '../formats/source';
import { looseKey } from '../plan/ids';
import { TABLES } from '../plan/schema';
import type { Plan, Role } from '../plan/types';
import { listed } from '../plan/words';
import { assignRoles, belongTogether, bestLayers, namedPath, withRoster, type RoleChoice } from './roles/assign';
import { findForms, type FormsFile } from './forms/find';
import { quoted } from './notes';
import { prepared } from './sources/source';

/** Files whose role the user has named. They replace any others of that role. */
interface RoleFiles {
  role: Role;
  files: InputFile[];
  /** Which of their layers or sheets. Else the one that fits best. */
  layer?: string;
}

export interface IntakeOptions extends ReadOptions {
  byRole?: RoleFiles[];
  /** Files that the user has said are chiefs' forms. Forms among the other files are recognised too. */
  forms?: InputFile[];
  /** Someone will see the questions before the load. */
  canAsk?: boolean;
}

export interface Gathered extends Pick<ReadResult, 'failures' | 'ignored'> {
  assignments: RoleChoice[];
  forms: FormsFile[];
}

async function gatherRole({ role, files, layer: wanted }: RoleFiles, options: ReadOptions): Promise<Gathered> {
  const { failures, ignored, ...read } = await readFiles(files, options);
  const layers = read.layers.map(prepared);
  const best = wanted ? layers.filter(({ name }) => looseKey(name) === looseKey(wanted)) : bestLayers(layers, role);
  if (!best.length && !failures.length) {
    const message = layers.length
      ? `It has no layer ${quoted(wanted ?? '')}, only ${listed(
          layers.map(({ name }) => quoted(name)),
          30,
        )}.`
      : `It holds no table or map layer. ${ignored[0]?.reason ?? ''}`.trim();
    failures.push({ file: files[0]?.name ?? role, message });
  }
  const assignments = layers.map((layer): RoleChoice => {
    if (!best.includes(layer)) return { layer, role: null, reason: `Another layer is used for ${TABLES[role].label}.` };
    return {
      layer,
      role,
      reason: '',
      ...(layer === best[0] || role === 'calls' || belongTogether(best[0], layer) ? {} : { rival: best[0] }),
    };
  });
  return { assignments, forms: [], failures, ignored };
}

async function gatherForms(files: InputFile[], options: ReadOptions): Promise<Gathered> {
  const read = await readFiles(files, options);
  const { forms, failures } = await findForms(files, read, true);
  const isEmpty = files.length > 0 && read.layers.length + read.failures.length === 0;
  const none = isEmpty
    ? [{ file: files[0].name, message: `It holds no forms. ${read.ignored[0]?.reason ?? ''}`.trim() }]
    : [];
  return { assignments: [], forms, failures: [...read.failures, ...failures, ...none], ignored: read.ignored };
}

/** Reads the files, and gives each layer a role or a reason for having none. */
export async function gather(files: InputFile[], sources: Plan['sources'], options: IntakeOptions): Promise<Gathered> {
  const { byRole = [] } = options;
  const isReplaced = (role?: Role | null): boolean => byRole.some((one) => one.role === role);
  const ignored: Gathered['ignored'] = [];
  const loose = files.filter((file) => {
    const role = namedPath({ file: file.name })?.role;
    if (role && isReplaced(role))
      ignored.push({ file: file.name, reason: `Another file is given for ${TABLES[role].label}.` });
    else if (isPackedPlan(file)) ignored.push({ file: file.name, reason: 'It is a whole plan. Open it by itself.' });
    else return true;
    return false;
  });
  const lastCuts = Object.values(sources).flatMap(({ file, columnStarts }) =>
    columnStarts ? [[baseName(file), [...columnStarts]]] : [],
  );
  const readOptions = { ...options, columnStarts: { ...Object.fromEntries(lastCuts), ...options.columnStarts } };

  const read = await readFiles(loose, readOptions);
  const { forms, failures } = await findForms(loose, read);
  const tables = read.layers.filter((layer) => ![...forms, ...failures].some(({ file }) => file === layer.file));
  const assignments = assignRoles(tables.map(prepared), sources).map((one): RoleChoice => {
    if (one.possibly && isReplaced(one.possibly)) return { ...one, possibly: undefined };
    if (!one.role || !isReplaced(one.role)) return one;
    return { layer: one.layer, role: null, reason: `Another file is given for ${TABLES[one.role].label}.` };
  });
  const groups: Gathered[] = [
    { assignments, forms, failures: [...read.failures, ...failures], ignored: [...ignored, ...read.ignored] },
  ];
  if (options.forms) groups.push(await gatherForms(options.forms, readOptions));
  for (const group of byRole) groups.push(await gatherRole(group, readOptions));
  const assigned = groups.flatMap((group) => group.assignments);
  // A station list that was named as such may be the roster too.
  return {
    assignments: isReplaced('stations') ? withRoster(assigned, sources) : assigned,
    forms: groups.flatMap((group) => group.forms),
    failures: groups.flatMap((group) => group.failures),
    ignored: groups.flatMap((group) => group.ignored),
  };
}
