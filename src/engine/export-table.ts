import { WGS84 } from '../formats/geometry';
import { tableToOutput } from '../formats/plan-file';
import type { ExportFormat, OutputFile, WriteOptions } from '../formats/write/types';
import { writeTable } from '../formats/write/write-table';
import { describeCrs } from '../geo/crs';
import type { Plan, Role } from '../plan/types';

/** The county's own system: the table's, or where that came in degrees or from no file, the first projected layer's. */
async function sourceCrs({ sources }: Plan, role: Role): Promise<string> {
  const systems = [sources[role], sources.roads, ...Object.values(sources)].flatMap((source) => source?.crs || []);
  for (const crs of systems) if (!(await describeCrs(crs)).geographic) return crs;
  return systems[0] ?? WGS84;
}

/** One table as a file. `crs` may be `source`, for the system that the county's layers came in. */
export async function exportTable(
  plan: Plan,
  role: Role,
  format: ExportFormat,
  options: WriteOptions = {},
): Promise<OutputFile> {
  const crs = options.crs?.toLowerCase() === 'source' ? await sourceCrs(plan, role) : options.crs;
  return writeTable(tableToOutput(plan, role), format, { ...options, crs });
}
