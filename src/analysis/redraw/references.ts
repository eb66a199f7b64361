import { perText } from '../../cache/remember';
import { boxesNamed, boxesOf, type PlacedBox } from '../../county/boxes';
import { guideBoxOf } from '../../county/guide-boxes';
import { esnKey, looseKey } from '../../plan/ids';
import { newRow } from '../../plan/schema';
import { listed } from '../../plan/words';
import type { Draft } from './draft';

/** The tables whose rows each serve a list of boxes. */
const SETUPS = ['responses', 'task-forces', 'transfers'] as const;

/** For a name in some table: the boxes that it means, if this box is one of them. An agency's own id may mean several. */
function meaning({ plan }: Draft, box: PlacedBox): (name: string) => PlacedBox[] {
  const keys = [box.id, box.agencyBox].filter(Boolean).map(looseKey);
  return perText((name) => {
    const boxes = keys.includes(looseKey(name)) ? boxesNamed(boxesOf(plan), name) : [];
    return boxes.includes(box) ? boxes : [];
  });
}

const isCard = (row: { run_card: string }, name: string): boolean => looseKey(row.run_card) === looseKey(name);

/** Gives a new box the setup, task forces, transfers and cards of the box that it came from. */
export function inheritSetup(draft: Draft, parent: PlacedBox, id: string): void {
  const means = meaning(draft, parent);
  for (const role of SETUPS) {
    // A setup that was loaded ahead of its box is the one that is meant.
    if (draft.plan[role].some((row) => row.box.includes(id))) continue;
    draft.rewrite(role, (row) => (row.box.some((name) => means(name)[0]) ? { ...row, box: [...row.box, id] } : row));
  }
  // A card that is named for a box is used without any setup naming it.
  const cards = draft.plan['run-cards'];
  if (cards.some((row) => isCard(row, id))) return;
  draft.add(
    'run-cards',
    cards.filter((row) => isCard(row, parent.id)).map((row) => ({ ...row, run_card: id })),
  );
}

/** Takes a box out of every table. What the guide gave to it goes to its heir. */
export function forgetBox(draft: Draft, box: PlacedBox, heir: string): void {
  const means = meaning(draft, box);
  const isOnly = (name: string): boolean => means(name).length === 1;
  const isShared = (names: readonly string[]): boolean =>
    names.some((name) => boxesNamed(boxesOf(draft.plan), name).some(({ id }) => id === heir));
  let isLost = false;
  for (const role of SETUPS) {
    draft.rewrite(role, (row) => {
      if (!row.box.some(isOnly)) return row;
      isLost ||= !isShared(row.box);
      const others = row.box.filter((name) => !isOnly(name));
      return others.length > 0 ? { ...row, box: others } : [];
    });
  }
  if (![...draft.rows('responses'), ...draft.rows('task-forces')].some((row) => isCard(row, box.id))) {
    isLost ||= draft.plan['run-cards'].some((row) => isCard(row, box.id));
    draft.rewrite('run-cards', (row) => (isCard(row, box.id) ? [] : row));
  }
  if (isLost && heir) draft.notes.push(`Box ${box.id} had its own setup or card. Box ${heir}’s now applies there.`);

  draft.rewrite('guide', (row) => (isOnly(row.box) ? { ...row, box: heir } : row));
  draft.rewrite('esn-boxes', (row) => (!isOnly(row.box) ? row : heir ? { ...row, box: heir } : []));
  // An ESN that only the polygon carried would be lost with it.
  const esn = draft.plan.boxes.find((row) => row.box === box.id)?.esn ?? '';
  const isTabled = draft.plan['esn-boxes'].some((row) => esnKey(row.esn) === esnKey(esn));
  const isOwn = guideBoxOf(draft.plan, newRow('guide', { esn })) === box.id;
  if (isOwn && !isTabled) draft.add('esn-boxes', [{ esn, box: heir }]);
}

/** Cards named for the box ("7-1-1", "7-1-1 Structure") take its new number, unless another box relies on the name. */
function renameCards(draft: Draft, box: PlacedBox, id: string): void {
  const means = meaning(draft, box);
  const cards = draft.plan['run-cards'];
  const users = [...draft.plan.responses, ...draft.plan['task-forces']];
  const renamed = new Map<string, string>();
  for (const name of new Set(cards.map((row) => row.run_card))) {
    if (!`${looseKey(name)} `.startsWith(`${looseKey(box.id)} `)) continue;
    const newName = id + name.trim().slice(box.id.length);
    const own = users.filter((row) => isCard(row, name));
    const isAlone = own.every((row) => row.box.every((one) => means(one).length === 1));
    const isImplied = looseKey(name) === looseKey(box.id);
    if (cards.some((row) => isCard(row, newName)) || (own.length === 0 && !isImplied)) continue;
    if (isAlone) renamed.set(looseKey(name), newName);
    else if (isImplied) {
      draft.add(
        'run-cards',
        cards.filter((row) => row.run_card === name).map((row) => ({ ...row, run_card: newName })),
      );
    }
  }
  if (renamed.size === 0) return;
  for (const role of ['run-cards', 'responses', 'task-forces'] as const) {
    draft.rewrite(role, (row) => {
      const name = renamed.get(looseKey(row.run_card));
      return name ? { ...row, run_card: name } : row;
    });
  }
  draft.notes.push(`Its cards are now called ${listed([...renamed.values()], 4)}.`);
}

/** Puts a county number in place of one name of a box, in every table. */
export function renameReferences(draft: Draft, box: PlacedBox, oldName: string, id: string): void {
  const means = meaning(draft, box);
  const isOld = (name: string): boolean => means(name).length > 0 && looseKey(name) === looseKey(oldName);
  const namesFor = (name: string): string[] => (!isOld(name) ? [name] : means(name).length > 1 ? [name, id] : [id]);
  for (const role of SETUPS) {
    draft.rewrite(role, (row) =>
      row.box.some(isOld) ? { ...row, box: [...new Set(row.box.flatMap(namesFor))] } : row,
    );
  }
  for (const role of ['guide', 'esn-boxes'] as const) {
    draft.rewrite(role, (row) => (isOld(row.box) && means(row.box).length === 1 ? { ...row, box: id } : row));
  }
  if (oldName === box.id) renameCards(draft, box, id);
}
