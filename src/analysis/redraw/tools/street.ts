import { judgePosition, rangeCount, rangeEnds, rangeHolds, rangeShare, roadRanges } from '../../../address/ranges';
import { areaHolds } from '../../../geo/area';
import { giveRegions } from '../../../geo/fabric/recut';
import type { LonLat } from '../../../geo/types';
import { InputError } from '../../../plan/errors';
import { writtenNumber } from '../../../plan/house-numbers';
import type { AddressPoint, Plan } from '../../../plan/types';
import { listed } from '../../../plan/words';
import { requireAreaBox, requireMove } from '../chosen';
import type { Draft } from '../draft';
import { addressesAmong, frontageArea } from '../frontage-area';
import type { GestureOf, Redrawn } from '../gesture';
import { streetPart, type Frontage } from '../street-part';
import { takeArea } from '../take-area';

interface House {
  name: string;
  spot: LonLat;
  isAsked: boolean;
}

const MOST_NUMBERS = 500;

/** The numbers on a frontage's side of its road, each at the spot that decides its box. */
function housesBeside(plan: Plan, { road, side, numbers }: Frontage): House[] {
  const row = plan.roads[road];
  const range = roadRanges(row).find((one) => one.side === side);
  const ends = range && rangeEnds(range);
  if (!numbers || !range || !ends) return [{ name: row.name, spot: judgePosition(row, side), isAsked: true }];
  const step = (range.parity === 'B' ? 1 : 2) * Math.ceil(rangeCount(range) / MOST_NUMBERS);
  return Array.from({ length: Math.floor((ends[1] - ends[0]) / step) + 1 }, (_, i) => {
    const number = ends[0] + i * step;
    const spot = judgePosition(row, side, rangeShare(range, number));
    return { name: `${writtenNumber(range.prefix, number)} ${row.name}`, spot, isAsked: rangeHolds(numbers, number) };
  });
}

export function moveStreet(draft: Draft, { part, box }: GestureOf<'street'>): Redrawn {
  const { plan, fabric } = draft;
  const { id } = requireAreaBox(plan, box);
  const street = streetPart(plan, part);
  const frontage = frontageArea(plan, fabric.overlay, street);
  const houseAt = (point: AddressPoint): House => ({
    name: `${writtenNumber(point.prefix, point.number)}${point.suffix} ${point.street}`,
    spot: [point.lon, point.lat],
    isAsked: street.points.includes(point),
  });
  const byRange = street.frontages.flatMap((frontage) => housesBeside(plan, frontage));
  const byPoint = [...new Set([...street.points, ...addressesAmong(plan, frontage.flat(2))])].map(houseAt);
  const isOutside = ({ spot }: House): boolean => !fabric.at(spot).includes(id);
  const asked = [...byRange, ...byPoint].filter((house) => house.isAsked && isOutside(house));
  if (asked.length === 0) throw new InputError(`Nothing changed: ${street.name} is already in box ${id}.`);

  const takesUnowned = asked.some(({ spot }) => fabric.at(spot).length === 0);
  const cut = requireMove(
    giveRegions(fabric, new Map([[id, frontage]]), { takesUnowned }),
    `The land of ${street.name} is too small to draw. Move a longer range, or add a special box.`,
  );
  takeArea(draft, cut);

  // Address points, where there are any, are the real houses.
  const houses = (plan.addresses.length > 0 ? byPoint : byRange).filter(isOutside);
  const astray = (isAsked: boolean): string => {
    const wrong = houses.filter(
      (one) => one.isAsked === isAsked && areaHolds(cut.areas.get(id) ?? [], one.spot) !== isAsked,
    );
    return listed([...new Set(wrong.map(({ name }) => name))], 4);
  };
  if (astray(true)) draft.notes.push(`No border fits round ${astray(true)}, which did not move.`);
  if (astray(false)) draft.notes.push(`${astray(false)} moved too, being too close to part with a border.`);
  return draft.finish(`move ${street.name} to box ${id}`, id);
}
