import { applyIntake, Intake, intakeContext, openPlan } from '../../src/engine/files';
import type { InputFile } from '../../src/formats/source';
import { applyEdits } from '../../src/plan/edits';
import type { Plan, Role } from '../../src/plan/types';

export const textFile = (name: string, ...lines: string[]): InputFile => ({
  name,
  bytes: new TextEncoder().encode(`${lines.join('\n')}\n`),
});

export function layerFile(name: string, type: string, features: [object, unknown][], head = {}): InputFile {
  const list = features.map(([properties, coordinates]) => ({
    type: 'Feature',
    properties,
    geometry: coordinates && { type, coordinates },
  }));
  return textFile(name, JSON.stringify({ type: 'FeatureCollection', ...head, features: list }));
}

export const EAST = [
  [-76.31, 40.04],
  [-76.3, 40.04],
];
export const NORTH = [
  [-76.3, 40.04],
  [-76.3, 40.05],
];
export const SQUARE = [
  [
    [-76.31, 40.04],
    [-76.3, 40.04],
    [-76.3, 40.05],
    [-76.31, 40.05],
    [-76.31, 40.04],
  ],
];

const RANGES = { left_from: 101, left_to: 199, right_from: 100, right_to: 198 };
export const ROADS = layerFile('roads.geojson', 'LineString', [
  [{ name: 'Main St', ...RANGES }, EAST],
  [{ name: 'Mill Rd', ...RANGES }, NORTH],
]);
export const STATIONS = textFile('stations.csv', 'station,lat,lon', '53,40.04,-76.31', '05,40.05,-76.3');

/** Loads one file as a role, by itself or beside others, and gives its rows and what was said of them. */
export async function load<R extends Role>(role: R, file: InputFile, ...others: InputFile[]) {
  const { plan, report } = await openPlan(others, { byRole: [{ role, files: [file] }] });
  const notes = report.tables.filter((table) => table.role === role).flatMap((table) => table.notes);
  const rowsNoted = (words: RegExp) => notes.filter(({ message }) => words.test(message)).flatMap(({ rows }) => rows);
  return { rows: plan[role] as Plan[R], notes, rowsNoted };
}

export const loadTable = <R extends Role>(role: R, ...lines: string[]) => load(role, textFile('table.csv', ...lines));

export async function addTo(plan: Plan, ...files: InputFile[]) {
  const { change, report } = applyIntake(plan, (await Intake.read(files, intakeContext(plan))).finish());
  return { plan: applyEdits(plan, change.edits), change, report };
}
