import type { Role } from '../plan/types';
import { layerLabel } from './assign-roles';
import type { Problem } from './layer-types';
import type { LayerView, LeftOut } from './types';

// Where nobody can be asked, a problem is an error that names the flag of `boxcard import` that answers it.

function adviceFor({ remedy, column }: Problem, role: Role, view: LayerView): string {
  const cut = view.fixedWidth ? ` If its columns are cut wrongly, add --column-starts ${role}=1,12,30.` : '';
  if (remedy === 'crs') return `Import it with --crs ${role}=${view.crs?.suggestions[0]?.crs ?? 'EPSG:N'}.`;
  if (remedy === 'field') return `Correct the file, or import it with --field ${role}.${column}=COLUMN.${cut}`;
  if (remedy === 'role')
    return `Import the right file with --${role} FILE, and one of its layers with --layer ${role}=NAME.`;
  return `Correct the file and load it again.${cut}`;
}

export function problemLines(view: LayerView): string[] {
  const { role, file, layer, problems } = view;
  const label = layerLabel({ file, name: layer });
  return role ? problems.map((problem) => `${label}: ${problem.message} ${adviceFor(problem, role, view)}`) : [];
}

export function failureLine({ file, message }: LeftOut['failures'][number]): string {
  const advice = /encoding|code page/i.test(message)
    ? ` To name its encoding, import it with --encoding ${file}=NAME.`
    : message.startsWith('It has no layer')
      ? ' Name one with --layer.'
      : '';
  return `${file}: ${message}${advice}`;
}
