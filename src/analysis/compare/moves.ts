import { groupBy } from '../../plan/group';
import { amountOf } from './homes';
import { homesWhere, type Side, type Sides } from './sides';
import type { Belonging, Move } from './types';

/** The guide may name a box that the plan does not have. */
export function belongingOf({ boxes }: Side, box: string): Belonging {
  const { agency = '', talkgroup = '' } = boxes.get(box) ?? {};
  return { box, agency, talkgroup };
}

/** The homes that change box, agency or talkgroup, in groups. `members` are the homes of each move. */
export function movesBetween(sides: Sides): { moves: Move[]; members: number[][] } {
  const { homes, before, after } = sides;
  const handedOver = new Set<string>();
  for (const box of new Set([...before.boxes.keys(), ...after.boxes.keys()])) {
    const [was, now] = [belongingOf(before, box), belongingOf(after, box)];
    if (was.agency !== now.agency || was.talkgroup !== now.talkgroup) handedOver.add(box);
  }
  const [wasBox, nowBox] = [before.homeBoxes.box, after.homeBoxes.box];
  const moved = homesWhere(sides, (was, now) => was !== now || handedOver.has(was));
  const byPair = groupBy(moved, (home) => `${wasBox[home]}\n${nowBox[home]}`);
  const groups = [...byPair.values()].map((own) => {
    const [from, to] = [belongingOf(before, wasBox[own[0]]), belongingOf(after, nowBox[own[0]])];
    return { own, move: { from, to, amount: amountOf(homes, own) } };
  });
  groups.sort((a, b) => b.move.amount - a.move.amount);
  return { moves: groups.map(({ move }) => move), members: groups.map(({ own }) => own) };
}
