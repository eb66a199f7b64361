import { cardsOfBox } from '../../analysis/cards/uses';
import { boxesOf } from '../../county/boxes';
import { chiefsCardsOf, chooseCard, listsSomething, type ChiefsCard } from '../../county/cards/chiefs-cards';
import { groupsOf, ownIndexes, ownRows, type SharedRole } from '../../county/cards/own-rows';
import {
  assumesHydrants,
  COUNTY,
  DEFAULT_TYPE,
  findSetup,
  inEffect,
  levelOf,
  sourceOfLevel,
} from '../../county/cards/responses';
import { rosterOf, spellFunction } from '../../county/roster';
import type { CardForm, FormHeading } from '../../formats/forms/types';
import type { FormType, SetupToWrite } from '../../formats/forms/write/setup-sheet';
import { writeForms } from '../../formats/forms/write/write-forms';
import { countsText } from '../../plan/form-words';
import { groupBy } from '../../plan/group';
import { compareIds } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import type { Plan } from '../../plan/types';

/** A type gets more alarm lines than these where its setup needs them. */
function printedTypes(plan: Plan): FormType[] {
  return policyOf(plan).incidentTypes.map(({ type, structureFire, alarmsOnForm }) => ({
    type,
    alarms: alarmsOnForm ?? (structureFire ? 4 : 1),
  }));
}

function headingOf(plan: Plan, ids: readonly string[]): FormHeading {
  const boxes = ids.flatMap((id) => boxesOf(plan).byId.get(id) ?? []);
  return {
    agency: [...new Set(boxes.map((box) => box.agency))].join('; '),
    agencyBoxes: boxes.flatMap((box) => box.agencyBox || []),
    boxes: ids,
  };
}

/** Boxes with the same rows share a form. The county has its own, and boxes with no rows get one for each agency. */
function formGroups(plan: Plan, role: SharedRole, ids: readonly string[]): string[][] {
  const formKey = (id: string): string =>
    id === COUNTY ? id : ownIndexes(plan, role).has(id) ? '' : `agency ${boxesOf(plan).byId.get(id)?.agency}`;
  return groupsOf(plan, role, ids).flatMap((group) => [...groupBy(group, formKey).values()]);
}

function setupForm(plan: Plan, ids: string[]): SetupToWrite {
  const box = boxesOf(plan).byId.get(ids[0]) ?? null;
  return {
    ...headingOf(plan, ids),
    rows: inEffect(ownRows(plan, 'responses', ids[0])),
    remarkOn: (type, alarm) => {
      const setup = sourceOfLevel(findSetup(plan, box, type), alarm);
      const level = levelOf(setup, alarm, 'day');
      const isOwn = setup.from === (box ? 'box' : 'county');
      if (!level || (isOwn && (!setup.isDefault || type === DEFAULT_TYPE))) return '';
      const source = isOwn ? 'the default' : setup.from === 'county' ? "the county's" : "Boxcard's starting point";
      const water = alarm === '1' && assumesHydrants(plan, setup, type) ? ' (assumes hydrants)' : '';
      return `If blank, ${source}: ${countsText(level.counts)}${water}`;
    },
  };
}

function cardForm(plan: Plan, { agency, name, rows }: ChiefsCard): CardForm {
  const lists = groupBy(rows.filter(listsSomething), (row) => spellFunction(rosterOf(plan), row.function));
  const places = [...lists].flatMap(([fn, own]) =>
    own.map(({ unit, station }, i) => ({ function: fn, rank: i + 1, unit, station })),
  );
  return { agency, name, places };
}

function cardsFor(plan: Plan, ids: readonly string[]): ChiefsCard[] {
  const cards = ids.flatMap((id) => {
    const box = boxesOf(plan).byId.get(id) ?? null;
    const named = [...ownRows(plan, 'responses', id), ...ownRows(plan, 'task-forces', id)].map((row) => row.run_card);
    return [
      ...(box ? cardsOfBox(plan, box) : []),
      ...[...new Set(named)].flatMap((name) => chooseCard(plan, name, box).card ?? []),
    ];
  });
  return [...new Set(cards)];
}

/**
 * The Box Setup, Run Card and Task Force forms of some boxes, by county number or `*`, as an XLSX file. With no list,
 * it holds every setup, card and task force in the plan.
 */
export function formsWorkbook(plan: Plan, boxes?: readonly string[]): Uint8Array {
  const idsFor = (role: SharedRole): readonly string[] =>
    boxes ?? [...new Set([COUNTY, ...ownIndexes(plan, role).keys()])];
  const cards = (boxes ? cardsFor(plan, boxes) : chiefsCardsOf(plan)).map((card) => cardForm(plan, card));
  const setups = formGroups(plan, 'responses', idsFor('responses')).map((ids) => setupForm(plan, ids));
  const taskForces = formGroups(plan, 'task-forces', idsFor('task-forces')).map((ids) => ({
    ...headingOf(plan, ids),
    rows: ownRows(plan, 'task-forces', ids[0]),
  }));
  const blankCard = { agency: setups[0]?.agency ?? '', name: '', places: [] };
  return writeForms(
    { setups, taskForces, cards: cards.length > 0 ? cards.sort((a, b) => compareIds(a.name, b.name)) : [blankCard] },
    printedTypes(plan),
  );
}
