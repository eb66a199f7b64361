import { matchAddress } from '../../../address/match';
import { addressIndexOf } from '../../../county/address-index';
import { boxesOf, requireBox, type PlacedBox } from '../../../county/boxes';
import { chooseCard } from '../../../county/cards/chiefs-cards';
import { setupsFor } from '../../../county/cards/responses';
import { stationsOf } from '../../../county/stations';
import { InputError } from '../../../plan/errors';
import { looseKey } from '../../../plan/ids';
import { newRow } from '../../../plan/schema';
import type { Box } from '../../../plan/types';
import { listed } from '../../../plan/words';
import { requireAreaBox } from '../chosen';
import type { Draft } from '../draft';
import type { GestureOf, Redrawn } from '../gesture';
import { FreeNumbers, requireFreeNumber } from '../numbers';
import { inheritSetup, renameReferences } from '../references';
import { withMeasurePoint } from '../take-area';

/** Several rows may share one number, and all of them change. */
function setOn(draft: Draft, box: PlacedBox, values: Partial<Pick<Box, 'box' | 'agency'>>): void {
  const roles = box.kind === 'area' ? (['boxes', 'special-boxes'] as const) : (['special-boxes'] as const);
  for (const role of roles) draft.rewrite(role, (row) => (row.box === box.id ? { ...row, ...values } : row));
}

export function renumberBox(draft: Draft, { box: name, number }: GestureOf<'renumber'>): Redrawn {
  const box = requireBox(boxesOf(draft.plan), name);
  const id = requireFreeNumber(draft.plan, number, box);
  if (id === box.id) throw new InputError(`Nothing changed. The box’s number is already ${id}.`);
  setOn(draft, box, { box: id });
  renameReferences(draft, box, box.id, id);
  return draft.finish(`renumber box ${box.id} as ${id}`, id);
}

/** Two agencies may each have a card of one name, so a change of agency can change which card a setup means. */
function noteCardChanges({ plan, notes }: Draft, box: PlacedBox, agency: string): void {
  const names = new Set(setupsFor(plan, box).flatMap(([, rows]) => rows.map((row) => row.run_card)));
  for (const name of names) {
    const [before, after] = [chooseCard(plan, name, box), chooseCard(plan, name, { id: box.id, agency })];
    if (after.card === before.card) {
      if (after.card?.agency === box.agency)
        notes.push(`It still runs on agency ${box.agency}’s card ${after.card.name}.`);
    } else if (after.card) notes.push(`It now runs on agency ${agency}’s own card ${after.card.name}.`);
    else notes.push(`${after.problem} Mileage order is assumed until its setup names another.`.trim());
  }
}

/** A blank agency leaves it to the nearest station. */
export function changeAgency(draft: Draft, { box: name, agency: typed }: GestureOf<'agency'>): Redrawn {
  const { plan } = draft;
  const box = requireBox(boxesOf(plan), name);
  const known = [
    ...new Set([...plan.agencies, ...stationsOf(plan).all, ...boxesOf(plan).all].map((one) => one.agency)),
  ];
  const agency = typed && known.find((one) => looseKey(one) === looseKey(typed));
  if (agency === undefined) {
    throw new InputError(`There is no agency "${typed}". The plan has ${listed(known.filter(Boolean), 6) || 'none'}.`);
  }
  if (agency === (box.agencyAssumed ? '' : box.agency)) {
    throw new InputError(`Nothing changed. That is already the agency of box ${box.id}.`);
  }
  setOn(draft, box, { agency });
  if (agency && agency !== box.agency) {
    noteCardChanges(draft, box, agency);
    if (box.talkgroup) draft.notes.push(`It keeps its own talkgroup, ${box.talkgroup}.`);
    if (box.agencyBox) {
      draft.rewrite('boxes', (row) => (row.box === box.id ? { ...row, agency_box: '' } : row));
      if (looseKey(box.agencyBox) !== looseKey(box.id)) renameReferences(draft, box, box.agencyBox, box.id);
      draft.notes.push(`The former agency’s own id for it, ${box.agencyBox}, is dropped.`);
    }
  }
  return draft.finish(`give box ${box.id} to ${agency ? `agency ${agency}` : 'the nearest station’s agency'}`, box.id);
}

export function moveMeasurePoint(draft: Draft, { box, position }: GestureOf<'measure'>): Redrawn {
  const { id } = requireAreaBox(draft.plan, box);
  if (position && !draft.fabric.at(position).includes(id)) {
    draft.notes.push(`The measure point is outside box ${id}. Its card is ranked by the miles to that spot.`);
  }
  draft.rewrite('boxes', (row) => (row.box === id ? withMeasurePoint(row, position) : row));
  return draft.finish(position ? `move the measure point of box ${id}` : `measure box ${id} to its centre`, id);
}

export function addSpecial(draft: Draft, { site, number }: GestureOf<'special'>): Redrawn {
  const { db, plan } = draft;
  const name = site.name.trim();
  if (!name) throw new InputError('Give the special box a name, such as the school’s or the plant’s.');
  const match = site.address.trim() ? matchAddress(addressIndexOf(plan), site.address) : null;
  if (match && match.status !== 'matched')
    throw new InputError(`${match.reason} Correct the address, or leave it blank.`);
  const [place] = match?.places ?? [];
  const rival = plan['special-boxes'][place?.specialBox ?? -1];
  if (rival) throw new InputError(`${place.label} is already special box ${rival.box}.`);
  const isHouse = ['point', 'range', 'guide'].includes(place?.method);
  const position = place?.position ?? site.position;
  const around = boxesOf(plan).byId.get(draft.fabric.at(place?.boxPosition ?? position)[0]);
  const id = number.trim()
    ? requireFreeNumber(plan, number)
    : new FreeNumbers(plan).next(db, { position, like: around, boxClass: site.boxClass });
  draft.add('special-boxes', [
    newRow('special-boxes', {
      box: id,
      name,
      agency: around?.agency ?? '',
      ...(isHouse && { address: place.label, community: place.community }),
      lon: position[0],
      lat: position[1],
    }),
  ]);
  if (around) {
    inheritSetup(draft, around, id);
    draft.notes.push(`Box ${id} starts with the agency, setup and cards of box ${around.id}, which surrounds it.`);
    if (around.talkgroup)
      draft.notes.push(`It is on its agency’s talkgroup, where box ${around.id} is on ${around.talkgroup}.`);
  }
  return draft.finish(`add special box ${id}`, id);
}
