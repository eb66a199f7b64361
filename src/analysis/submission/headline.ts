import { demandWords } from '../../county/demand/words';
import { counted, listed } from '../../plan/words';
import { boxWords } from '../redraw/chosen';
import type { Submission } from './types';

export const titleOf = ({ changes }: Submission): string => (changes ? 'Box change submission' : 'Present boxes');

/** The request, or with no changes the record, in a sentence. */
export function headline({ agencyName, changes, boxes }: Submission): string {
  if (!changes) {
    const special = boxes.filter(({ kind }) => kind === 'special').length;
    const kinds = [
      counted(boxes.length - special, 'area box', 'area boxes'),
      ...(special > 0 ? [counted(special, 'special box', 'special boxes')] : []),
    ];
    return `${agencyName} has ${listed(kinds)}. Nothing is being changed.`;
  }
  const ids = new Set(changes.boxes.map(({ box }) => box));
  const { moves = [], basis = 'addresses' } = changes.comparison ?? {};
  const moved = moves
    .filter(({ from, to }) => from.box !== to.box && (ids.has(from.box) || ids.has(to.box)))
    .reduce((sum, { amount }) => sum + amount, 0);
  const effect = moved > 0 ? `, which moves ${demandWords(moved, basis)} to another box` : '';
  return `${agencyName} asks to change ${ids.size > 4 ? `${ids.size} boxes` : boxWords(ids)}${effect}.`;
}
