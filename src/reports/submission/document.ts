import type { Content } from 'pdfmake/interfaces';
import { titleOf } from '../../analysis/submission/headline';
import type { Submission } from '../../analysis/submission/submission';
import type { Database } from '../../db/database';
import { paragraph, table, titleBlock } from '../pdf/blocks';
import type { Report } from '../pdf/document';
import { authorizationPages } from './authorization';
import { boxMaps } from './box-maps';
import { cardPages } from './card-pages';
import { mileagePages } from './mileage-pages';
import { subheading, type Chapter } from './parts';
import { changedStreets, guidePages, specialBoxPages, streetListingPages } from './street-pages';
import { summary } from './summary';

/** A file that comes with the document. */
export interface Enclosed {
  name: string;
  holds: string;
}

const anchor = (index: number): string => `chapter-${index}`;

function contents(chapters: readonly Chapter[], enclosed: readonly Enclosed[]): Content {
  const pages = chapters.map(({ title }, i): Content[] => [
    { text: title, linkToDestination: anchor(i) },
    { pageReference: anchor(i), alignment: 'right' },
  ]);
  const files = enclosed.map(({ name, holds }) => [name, holds]);
  const lists: Content = {
    columns: [
      {
        stack: [table([{ label: 'In this document' }, { label: 'Page', number: true, width: 24 }], pages)],
        width: 170,
      },
      table([{ label: 'Enclosed', width: 125 }, { label: '' }], files),
    ],
    columnGap: 16,
    fontSize: 8.5,
  };
  return { stack: [subheading('Contents'), lists], unbreakable: chapters.length < 30 };
}

function chapterContent({ title, about, body, runsOn }: Chapter, index: number): Content[] {
  const top: Content = {
    stack: [
      { text: title, id: anchor(index), style: 'heading', fontSize: 15, margin: [0, runsOn ? 16 : 0, 0, 2] },
      ...(about ? [paragraph(about, 'soft')] : []),
    ],
    ...(!runsOn && { pageBreak: 'before' }),
  };
  return runsOn ? [{ stack: [top, ...body], unbreakable: true }] : [top, ...body];
}

export function submissionReport(db: Database, submission: Submission, enclosed: readonly Enclosed[]): Report {
  const chapters = [
    ...boxMaps(submission),
    ...changedStreets(submission),
    ...streetListingPages(submission),
    ...specialBoxPages(submission),
    ...guidePages(submission),
    ...mileagePages(submission),
    ...cardPages(db, submission),
    ...authorizationPages(submission),
  ];
  return {
    title: `${titleOf(submission)}, ${submission.agencyName}`,
    content: [
      titleBlock(titleOf(submission), submission.agencyName),
      ...summary(submission),
      contents(chapters, enclosed),
      ...chapters.flatMap(chapterContent),
    ],
  };
}
