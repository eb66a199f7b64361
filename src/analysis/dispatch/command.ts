import { policyOf } from '../../plan/policy';
import { isOneOf } from '../../plan/policy/classes';
import { fillPhrase, type COMMAND_FIELDS } from '../../plan/policy/phrases';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { agenciesOn } from './radio';
import { inSameArea, type Incident } from './scene';
import type { Dispatch } from './types';

type Fields = Record<(typeof COMMAND_FIELDS)[number], string>;

const streetOrSite = ({ box, place }: Incident): string =>
  (box?.kind === 'special' && box.name) || place?.street || (place?.label ?? '');

/** The number that a box's id starts with, without the prefix that a company has in its further municipalities. */
function companyOf({ box }: Incident): string {
  const [number = ''] = /^\d+(?=-)/.exec(box?.id ?? '') ?? [];
  const agency = box?.agency ?? '';
  return !number || (agency.length > 1 && number.endsWith(agency)) ? agency : number;
}

function fieldsOf(plan: Plan, incident: Incident, others: readonly Incident[]): Fields {
  const rowOf = (id?: string): Plan['agencies'][number] | undefined => plan.agencies.find((row) => row.agency === id);
  const agencies = agenciesOn(plan, incident);
  const name = streetOrSite(incident);
  return {
    agency: incident.box?.agency ?? '',
    officer: (agencies.length === 1 && rowOf(agencies[0])?.officer) || '',
    chief: rowOf(incident.box?.agency)?.municipal_chief ?? '',
    company: companyOf(incident),
    letter: '',
    // Two incidents on one street go by their numbers too.
    place: others.some((other) => streetOrSite(other) === name) ? (incident.place?.label ?? name) : name,
  };
}

const firstFilled = (phrases: readonly string[], fields: Fields): string =>
  phrases.map((phrase) => fillPhrase(phrase, fields)).find(Boolean) ?? '';

export function nameCommand(
  plan: Plan,
  incident: Incident,
  open: readonly Incident[],
  isUnified = false,
): Pick<Dispatch, 'command' | 'commandWhy'> {
  const { usual, alone, second, renameFirst, unified, unifiedTypes } = policyOf(plan).command;
  const fields = fieldsOf(plan, incident, open);
  const asUnified = (isUnified || isOneOf(incident.type, unifiedTypes)) && firstFilled(unified, fields);
  if (asUnified) return { command: asUnified, commandWhy: 'It is a unified command.' };
  const name = firstFilled(usual, fields);
  const fieldsOfOther = (other: Incident): Fields =>
    fieldsOf(plan, other, [incident, ...open.filter((one) => one !== other)]);
  const rivals = open.filter(
    (other) => inSameArea(other, incident) || (name && firstFilled(usual, fieldsOfOther(other)) === name),
  );

  const asSecond =
    rivals.length > 0 && firstFilled(second, { ...fields, letter: String.fromCharCode(64 + rivals.length) });
  if (asSecond) {
    const renamed = renameFirst ? listed(rivals.map((other) => firstFilled(second, fieldsOfOther(other)))) : '';
    return {
      command: asSecond,
      commandWhy: `Another incident is open in this area${renamed && `, and goes by ${renamed}`}.`,
    };
  }
  const isAlone = agenciesOn(plan, incident).length === 1 && alone.length > 0;
  const asAlone = isAlone && firstFilled(alone, fields);
  if (asAlone) return { command: asAlone, commandWhy: "One agency alone goes by its officer's radio id." };
  if (!name) return { command: `${fields.place} Command`, commandWhy: 'With no home agency, the place is assumed.' };
  return {
    command: name,
    commandWhy: isAlone ? "One agency alone goes by its officer's radio id, but the plan has none." : '',
  };
}
