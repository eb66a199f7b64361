import type { Database } from '../../db/database';
import type { Overlay } from '../../geo/overlay';
import type { Area } from '../../geo/types';
import { compareIds } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { areaBoxesOf, DERIVED_BOXES } from '../county/area-boxes';
import { boxesOf } from '../county/boxes';
import { stage } from '../stage';
import { boxTalkgroups, primariesOf } from './talkgroups';

export interface Zone {
  talkgroup: string;
  ops: readonly string[];
  /** Area boxes and special boxes, in natural order. */
  boxes: string[];
  agencies: string[];
  /** The union of its area boxes. */
  area: Area;
}

export const talkgroupZones = stage(
  (db: Database, overlay: Overlay, plan: Plan): { zones: Zone[]; notes: string[] } => {
    const { all } = boxesOf(plan);
    const members = boxTalkgroups(db, plan);
    const agenciesOf = (boxes: typeof all): string[] =>
      [...new Set(boxes.map((box) => box.agency))].filter(Boolean).sort(compareIds);

    const zones = primariesOf(plan).flatMap((talkgroup): Zone[] => {
      const boxes = all.filter((box) => members[box.key].talkgroup === talkgroup);
      if (boxes.length === 0) return [];
      const ops = plan.talkgroups.find((row) => row.talkgroup === talkgroup)?.ops ?? [];
      const area = overlay.union(boxes.flatMap((box) => (box.kind === 'area' && box.area ? [box.area] : [])));
      return [{ talkgroup, ops, boxes: boxes.map((box) => box.id), agencies: agenciesOf(boxes), area }];
    });

    const assumed = all.filter((box) => members[box.key].assumed);
    const agencies = agenciesOf(assumed);
    const homeless = assumed.filter((box) => !box.agency).map((box) => box.id);
    const first = primariesOf(plan)[0];
    const notes = [
      DERIVED_BOXES[areaBoxesOf(plan).origin],
      agencies.length > 0 ? `${first} is assumed for agencies with no talkgroup: ${listed(agencies, 8)}.` : '',
      homeless.length > 0 ? `${first} is assumed for boxes with no agency: ${listed(homeless, 8)}.` : '',
    ];
    return { zones, notes: notes.filter(Boolean) };
  },
);
