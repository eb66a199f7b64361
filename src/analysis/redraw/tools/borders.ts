import { reshapeBorder } from '../../../geo/fabric/cut-line';
import { dragGrip } from '../../../geo/fabric/drag';
import { gripBorder } from '../../../geo/fabric/grip';
import type { Fabric } from '../../../geo/fabric/patch';
import { isShared, type Grip } from '../../../geo/fabric/pull';
import { giveRegions } from '../../../geo/fabric/recut';
import type { Area, LonLat } from '../../../geo/types';
import { InputError } from '../../../plan/errors';
import { counted } from '../../../plan/words';
import { blocksUnder, blocksWithin } from '../blocks';
import { boxWords, closedRing, requireAreaBox, requireMove } from '../chosen';
import type { Draft } from '../draft';
import type { GestureOf, Redrawn } from '../gesture';
import { takeArea } from '../take-area';

export function requireGrip(fabric: Fabric, point: LonLat, reachMiles: number): Grip {
  const grip = gripBorder(fabric, point, reachMiles);
  if (!grip) throw new InputError('No border is there. Take hold of a line between two boxes.');
  if (grip.spokes.some(isShared)) return grip;
  throw new InputError(
    'That is the outer edge of the boxes, and dragging it could leave addresses in no box. To add land, use Lasso or New box.',
  );
}

export function dragBorder(draft: Draft, { from, to, reachMiles }: GestureOf<'drag'>): Redrawn {
  const grip = requireGrip(draft.fabric, from, reachMiles);
  const cut = requireMove(dragGrip(draft.fabric, grip, to), 'Drag the border farther into a neighbouring box.');
  takeArea(draft, cut);
  return draft.finish(`move the ${grip.spokes.length > 2 ? 'corner' : 'border'} of ${boxWords(cut.areas.keys())}`, '');
}

export function traceBorder(draft: Draft, { line, box }: GestureOf<'trace'>): Redrawn {
  const cut = requireMove(
    line.length > 1 ? reshapeBorder(draft.fabric, line, box) : null,
    'Start on a border between two boxes, go where it should run, and end on that border again.',
  );
  takeArea(draft, cut);
  return draft.finish(`trace the border of ${boxWords(cut.areas.keys())}`, '');
}

function giveBlocks(draft: Draft, blocks: Area, id: string, advice: string): string {
  const region = draft.fabric.overlay.union(blocks.map((rings) => [rings]));
  takeArea(draft, requireMove(giveRegions(draft.fabric, new Map([[id, region]])), advice));
  return `${counted(blocks.length, 'block')} into box ${id}`;
}

export function paintBlocks(draft: Draft, { stroke, box }: GestureOf<'paint'>): Redrawn {
  const { id } = requireAreaBox(draft.plan, box);
  const blocks = blocksUnder(draft.plan, draft.fabric, stroke, id);
  return draft.finish(`paint ${giveBlocks(draft, blocks, id, `Paint over blocks of a box other than ${id}.`)}`, id);
}

export function lassoArea(draft: Draft, { ring, box, takes }: GestureOf<'lasso'>): Redrawn {
  const { id } = requireAreaBox(draft.plan, box);
  const outline = closedRing(ring);
  if (takes === 'blocks') {
    const blocks = blocksWithin(draft.plan, draft.fabric, outline, id);
    const advice = `Draw round whole blocks of a box other than ${id}, or choose Exact outline.`;
    return draft.finish(`lasso ${giveBlocks(draft, blocks, id, advice)}`, id);
  }
  const takesUnowned = takes === 'outline-and-unboxed';
  const cut = giveRegions(draft.fabric, new Map([[id, [[outline]]]]), { takesUnowned });
  takeArea(draft, requireMove(cut, `Draw round more land that is not yet in box ${id}.`));
  return draft.finish(`lasso land into box ${id}`, id);
}
