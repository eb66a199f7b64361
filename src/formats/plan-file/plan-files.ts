import { InputError, isInputError } from '../../plan/errors';
import { ROLES, TABLES } from '../../plan/schema';
import type { Plan, Role, Tables } from '../../plan/types';
import { encodePieces } from '../bytes';
import { isUtf8 } from '../read/encoding';
import { baseName } from '../read/file-names';
import type { InputFile } from '../source';
import type { AnyRow } from './cells';
import { readCsvTable, writeCsvTable } from './csv-table';
import { readGeoJsonTable, writeGeoJsonTable } from './geojson-table';
import { MANIFEST, readManifest, writeManifest } from './manifest';
import { PROPOSALS_FILE, proposalsFiles, readProposals } from './proposal-files';

const fileNameOf = (role: Role): string => `${role}.${TABLES[role].shapes ? 'geojson' : 'csv'}`;

/** Tables are immutable, so each is written once. Two roles may share one empty array. */
const written = new Map(ROLES.map((role) => [role, new WeakMap<readonly AnyRow[], InputFile>()]));

function tableFile(role: Role, rows: readonly AnyRow[]): InputFile {
  const write = TABLES[role].shapes ? writeGeoJsonTable : writeCsvTable;
  const file = written.get(role)?.get(rows) ?? {
    name: fileNameOf(role),
    bytes: encodePieces(write(TABLES[role], rows)),
  };
  written.get(role)?.set(rows, file);
  return file;
}

/** The manifest, then every table, even an empty one, then any proposals. An unchanged table gives the very same object again. */
export function planToFiles(plan: Plan): InputFile[] {
  const manifest = { name: MANIFEST, bytes: encodePieces([writeManifest(plan)]) };
  return [manifest, ...ROLES.map((role) => tableFile(role, plan[role])), ...proposalsFiles(plan)];
}

function readTable(role: Role, { name, bytes }: InputFile): AnyRow[] {
  const table = TABLES[role];
  let at = 0;
  try {
    if (!isUtf8(bytes)) throw new InputError('it is not UTF-8 text');
    return (table.shapes ? readGeoJsonTable : readCsvTable)(role, bytes, (row) => (at = row));
  } catch (error) {
    // Geometry of the wrong build trips the code that takes it apart.
    if (!isInputError(error) && !(error instanceof TypeError)) throw error;
    const cause = isInputError(error) ? error.message : 'its geometry is damaged';
    if (cause.endsWith('.')) throw new InputError(`${name}: ${cause}`);
    throw new InputError(
      `${name}${at ? `, ${table.shapes ? 'feature' : 'row'} ${at}` : ''}: ${cause}. ` +
        `Correct it, or load the tables without ${MANIFEST} to have them read as a county's own files.`,
    );
  }
}

/** The manifest nearest the top, and the files beside it that belong to its plan. */
export function filesOfPlan(files: readonly InputFile[]): InputFile[] {
  const [manifest] = files
    .filter(({ name }) => baseName(name) === MANIFEST)
    .sort((a, b) => a.name.length - b.name.length);
  if (!manifest) throw new InputError(`There is no ${MANIFEST}, so these files are not a Boxcard plan.`);
  const folder = manifest.name.slice(0, -MANIFEST.length);
  const names = new Set([...ROLES.map(fileNameOf), PROPOSALS_FILE].map((name) => folder + name));
  return [manifest, ...files.filter(({ name }) => names.has(name))];
}

/**
 * Reads what `planToFiles` wrote, with no guessing and no repairs. A table or column that is absent is blank. With
 * `keepFiles`, `planToFiles` gives the same files back for the tables that stay unchanged.
 */
export function planFromFiles(files: readonly InputFile[], keepFiles = false): Plan {
  const [manifest, ...others] = filesOfPlan(files);
  const head = readManifest(manifest);
  // An older format's tables must be written anew, not passed on under today's manifest.
  const isCurrent = keepFiles && new TextDecoder().decode(manifest.bytes) === writeManifest(head);
  const tables = ROLES.map((role) => {
    const file = others.find(({ name }) => baseName(name) === fileNameOf(role));
    const rows = file ? readTable(role, file) : [];
    if (file && isCurrent) written.get(role)?.set(rows, { name: fileNameOf(role), bytes: file.bytes });
    return [role, rows];
  });
  const proposals = readProposals(others.find(({ name }) => baseName(name) === PROPOSALS_FILE));
  return { ...head, ...proposals, ...(Object.fromEntries(tables) as Tables) };
}
