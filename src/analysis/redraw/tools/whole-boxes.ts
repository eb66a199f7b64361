import { areaBoxesOf } from '../../../county/area-boxes';
import { boxesOf, requireBox, type PlacedBox } from '../../../county/boxes';
import { centreOf } from '../../../geo/area';
import { areasAlong, splitArea } from '../../../geo/fabric/cut-line';
import { giveRegions, mergeAreas, type Recut } from '../../../geo/fabric/recut';
import { InputError } from '../../../plan/errors';
import { positionOf } from '../../../plan/position';
import { proposeBorders } from '../advice/borders';
import { boxWords, closedRing, requireAreaBox, requireMove } from '../chosen';
import type { Draft } from '../draft';
import type { GestureOf, Redrawn } from '../gesture';
import { FreeNumbers, requireFreeNumber } from '../numbers';
import { forgetBox } from '../references';
import { parentOf, takeArea, withMeasurePoint, withNumbers, writeAreas } from '../take-area';

/** Stands for a new box until its land is known, on which its number depends. No real number holds a semicolon. */
const NEW = ';new';

function takeForNewBox(draft: Draft, cut: Recut, typed: string): string {
  const { db, plan } = draft;
  const position = centreOf(cut.areas.get(NEW) ?? []);
  const like = parentOf(draft, cut, NEW) ?? boxesOf(plan).all.findLast((box) => box.kind === 'area');
  const id = typed.trim()
    ? requireFreeNumber(plan, typed)
    : new FreeNumbers(plan).next(db, { position, like, boxClass: '' });
  takeArea(draft, withNumbers(cut, new Map([[NEW, id]])));
  return id;
}

const withNewBox = (cut: Recut | null): Recut | null => (cut?.areas.has(NEW) ? cut : null);

/** The chosen box is split if the line runs through it, and otherwise the box that holds most of the line. */
export function splitBox(draft: Draft, { line, box, number }: GestureOf<'split'>): Redrawn {
  const crossed = line.length > 1 ? areasAlong(draft.fabric, line) : [];
  const id = crossed.includes(box) ? box : crossed[0];
  const row = areaBoxesOf(draft.plan).all.find((one) => one.box === id);
  const cut = row ? splitArea(draft.fabric, id, line, NEW, positionOf(row.measure_lon, row.measure_lat)) : null;
  const advice = `Draw the line right across ${row ? `box ${id}` : 'a box'}, from one border to another.`;
  const newId = takeForNewBox(draft, requireMove(withNewBox(cut), advice), number);
  return draft.finish(`split box ${newId} from box ${id}`, newId);
}

export function drawBox(draft: Draft, { ring, number }: GestureOf<'new-box'>): Redrawn {
  const cut = giveRegions(draft.fabric, new Map([[NEW, [[closedRing(ring)]]]]), { takesUnowned: true });
  const id = takeForNewBox(draft, requireMove(withNewBox(cut), 'Draw a larger outline for the new box.'), number);
  return draft.finish(`draw box ${id}`, id);
}

function dropSpecial(draft: Draft, box: PlacedBox, heir: string): void {
  draft.rewrite('special-boxes', (row) => (row.box === box.id ? [] : row));
  forgetBox(draft, box, heir);
}

export function mergeBoxes(draft: Draft, { boxes, into }: GestureOf<'merge'>): Redrawn {
  const { id } = requireAreaBox(draft.plan, into);
  const others = [...new Set(boxes.map((name) => requireBox(boxesOf(draft.plan), name)))].filter(
    (box) => box.id !== id,
  );
  if (others.length === 0) throw new InputError(`Nothing changed. Choose another box to merge into box ${id}.`);
  const areas = others.filter((box) => box.kind === 'area').map((box) => box.id);
  if (areas.length > 0) {
    const cut = mergeAreas(draft.fabric, areas, id);
    writeAreas(draft, { ...cut, areas: new Map([...cut.areas, ...areas.map((gone): [string, []] => [gone, []])]) });
  }
  for (const box of others) {
    if (box.kind === 'area') forgetBox(draft, box, id);
    else dropSpecial(draft, box, id);
  }
  return draft.finish(`merge ${boxWords(others.map((box) => box.id))} into box ${id}`, id);
}

export function removeSpecial(draft: Draft, { box: name }: GestureOf<'remove-special'>): Redrawn {
  const box = requireBox(boxesOf(draft.plan), name);
  if (box.kind === 'area') throw new InputError(`Removing box ${box.id} would open a gap. Merge it into a neighbour.`);
  const [around = ''] = box.position ? draft.fabric.at(box.position) : [];
  dropSpecial(draft, box, around);
  return draft.finish(`remove special box ${box.id}`, around);
}

export function useProposedBorders(draft: Draft, { question }: GestureOf<'borders'>): Redrawn {
  const { boxes } = proposeBorders(draft.db, draft.plan, draft.fabric, question);
  const from = question.boxes.map((name) => requireAreaBox(draft.plan, name).id);
  const cut = giveRegions(draft.fabric, new Map(boxes.map(({ box, area }) => [box, area])), { from });
  takeArea(draft, requireMove(cut, 'The present borders are the proposed ones.'));
  draft.rewrite('boxes', (row) => {
    const proposed = boxes.find(({ box }) => box === row.box);
    return proposed ? withMeasurePoint(row, proposed.measure) : row;
  });
  return draft.finish(`redraw ${boxWords(from)} by station order`, boxes[0].box);
}
