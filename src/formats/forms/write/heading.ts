import type { Counts } from '../../../plan/types';
import { LABELS, listCell } from '../layout';
import type { FormHeading } from '../types';
import { styled, type StyledCell } from './styled-workbook';

/** The three blanks at the head of a form, each on a row of its own so that a long list of boxes has room. */
export function headingRows({ agency, agencyBoxes, boxes }: FormHeading, span: number): StyledCell[][] {
  return [
    [LABELS.agency, agency],
    [LABELS.agencyBoxes, listCell(agencyBoxes)],
    [LABELS.boxes, listCell(boxes)],
  ].map(([label, value]) => [styled('label', `${label}:`), styled('blank', value, span)]);
}

export function tabName(form: string, { boxes }: FormHeading): string {
  return `${form} ${boxes[0] === '*' ? 'County' : boxes[0]}${boxes.length > 1 ? ` +${boxes.length - 1}` : ''}`;
}

export const countOf = (counts: Counts | undefined, fn: string): number | '' =>
  counts && Object.hasOwn(counts, fn) ? counts[fn] : '';
