import { rosterOf } from '../../county/roster';
import { applyEdits, type Change, type Edit } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { stationLabel } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import { counted, unitNoun, withArticle } from '../../plan/words';
import type { Site, Siting } from '../siting/types';
import { asProposal, whatIfChange } from './change';
import type { WhatIf } from './types';

function additionAt({ station, name, position }: Site, fn: string): WhatIf {
  if (station) return { kind: 'add-unit', unit: '', function: fn, station };
  return {
    kind: 'add-station',
    station: '',
    name: `New station at ${name}`,
    agency: '',
    position,
    functions: [fn || 'Engine'],
  };
}

/** Where only one function was sited, a station that is not kept loses only the units that serve it. */
function removalsAt(plan: Plan, { station }: Site, fn: string): WhatIf[] {
  if (!fn) return [{ kind: 'close-station', station }];
  const units = rosterOf(plan).units.filter((unit) => unit.station === station && unit.function.includes(fn));
  return units.map(({ unit }) => ({ kind: 'remove-unit', unit }));
}

export type ChosenSites = Pick<Siting, 'goal' | 'function' | 'dropped'> & { sites: Site[] };

function labelOf({ goal, sites, function: fn }: ChosenSites): string {
  const some = counted(sites.length, fn ? `${unitNoun(fn)} site` : 'station');
  if (goal === 'keep' || sites.length > 1) return goal === 'add' ? `add ${some}` : `keep only ${some}`;
  const [{ station, name }] = sites;
  return station ? `add ${withArticle(fn)} at ${stationLabel(station)}` : `add a station at ${name}`;
}

/** The whole answer as one step. */
export function sitingChange(plan: Plan, chosen: ChosenSites): Change {
  const { goal, sites, dropped, function: fn } = chosen;
  const steps =
    goal === 'add' ? sites.map((site) => additionAt(site, fn)) : dropped.flatMap((site) => removalsAt(plan, site, fn));
  if (steps.length === 0) throw new InputError('These sites change nothing.');
  const edits: Edit[] = [];
  let changed = plan;
  for (const step of steps) {
    const change = whatIfChange(changed, step);
    changed = applyEdits(changed, change.edits);
    edits.push(...change.edits);
  }
  return asProposal({ label: labelOf(chosen), edits });
}
