import { functionMeant, renameCounts } from '../../county/function-names';
import { readApparatus } from '../../plan/apparatus';
import type { Edit } from '../../plan/edits';
import { countsNoUnits, functionNamed, isUsualFunction } from '../../plan/functions';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { rosterFunction } from '../dispatch/call';
import type { Check, Fault } from './finding';

const COUNTED = ['responses', 'task-forces'] as const;
const FAULT = { code: 'unknown-function', severity: 'warning', position: null } as const;

const countedIn = (plan: Plan): string[] => [
  ...new Set(COUNTED.flatMap((role) => plan[role].flatMap((row) => Object.keys(row.counts)))),
];

/** A roster's word that nothing asks for, so that its units are never sent as that. */
function neverAsked(plan: Plan): Fault[] {
  const { template, taskForces, escorts } = policyOf(plan);
  const usual = [...template.flatMap(({ levels }) => levels), ...taskForces].flatMap(({ counts }) =>
    Object.keys(counts),
  );
  const asked = new Set(
    [...countedIn(plan), ...usual, ...escorts.map(({ brings }) => brings)].map((fn) =>
      looseKey(rosterFunction(plan, fn)),
    ),
  );
  const isOdd = (word: string): boolean => {
    const named = functionNamed(word);
    return named ? looseKey(named) !== looseKey(word) : !isUsualFunction(word);
  };
  const words = new Set(plan.units.flatMap((unit) => unit.function));
  return [...words]
    .filter((word) => isOdd(word) && !asked.has(looseKey(word)))
    .map((word) => {
      const indexes = [...plan.units.keys()].filter((index) => plan.units[index].function.includes(word));
      const meant = readApparatus(word)?.functions;
      const edits = indexes.map((index): Edit => {
        const functions = plan.units[index].function.flatMap((fn) => (fn === word && meant ? meant : fn));
        return { kind: 'update-row', role: 'units', index, values: { function: [...new Set(functions)] } };
      });
      const units = listed(
        indexes.map((index) => plan.units[index].unit),
        4,
      );
      return {
        ...FAULT,
        key: `unit ${word}`,
        message: `No response asks for "${word}", the function of ${units}.`,
        ...(meant && { fix: { label: `read "${word}" as ${listed(meant)}`, edits } }),
      };
    });
}

/** A response's column that no unit can answer. */
function neverServed(plan: Plan): Fault[] {
  return countedIn(plan).flatMap((word): Fault[] => {
    const { name, isKnown } = functionMeant(plan, word);
    if (isKnown && looseKey(name) === looseKey(word)) return [];
    if (plan.units.some((unit) => unit.function.includes(rosterFunction(plan, word)))) return [];
    const edits = COUNTED.flatMap((role) =>
      plan[role].flatMap(({ counts }, index) => {
        const values = { counts: renameCounts(counts, (fn) => (fn !== word ? fn : isKnown ? name : null)) };
        return Object.hasOwn(counts, word) ? ({ kind: 'update-row', role, index, values } as Edit) : [];
      }),
    );
    const label = isKnown ? `read "${word}" as ${name}` : `take "${word}" out of the responses`;
    const message = `Responses ask for "${word}", which no unit serves.`;
    return [
      {
        ...FAULT,
        key: `response ${word}`,
        message,
        ...((isKnown || countsNoUnits(word)) && { fix: { label, edits } }),
      },
    ];
  });
}

export const unknownFunction: Check = (plan) => [...neverAsked(plan), ...neverServed(plan)];
