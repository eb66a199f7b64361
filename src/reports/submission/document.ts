import type { Content } from 'pdfmake/interfaces';
import { titleOf } from '../../analysis/submission/headline';
import type { Submission } from '../../analysis/submission/types';
import type { Database } from '../../db/database';
import { listed } from '../../plan/words';
import { paragraph, titleBlock } from '../pdf/blocks';
import type { Report } from '../pdf/document';
import { INK } from '../pdf/page';
import { authorizationPages } from './authorization';
import { boxMaps } from './box-maps';
import { boxCardPages, runCardPages } from './card-pages';
import { mileagePages } from './mileage-pages';
import { pastCallsChapter } from './past-calls';
import type { Chapter } from './parts';
import { changedStreets, guidePages, specialBoxPages, streetListingPages } from './street-pages';
import { summary, terms } from './summary';

/** A file that comes with the document. */
export interface Enclosed {
  name: string;
  holds: string;
}

const anchor = (index: number): string => `chapter-${index}`;

/** Chapters of one name, as the municipalities' letters are, share a line. */
function contents(chapters: readonly Chapter[]): Content {
  const body = chapters.flatMap(({ title }, i): Content[][] =>
    title === chapters[i - 1]?.title
      ? []
      : [
          [
            { text: title, linkToDestination: anchor(i) },
            { pageReference: anchor(i), alignment: 'right' },
          ],
        ],
  );
  return {
    table: {
      widths: ['*', 24],
      body: [
        [
          { text: 'Contents', bold: true },
          { text: 'Page', alignment: 'right', color: INK.soft },
        ],
        ...body,
      ],
    },
    layout: {
      defaultBorder: false,
      fillColor: INK.band,
      paddingTop: (row) => (row === 0 ? 5 : 0),
      paddingBottom: (row) => (row === body.length ? 4 : 0.5),
      paddingLeft: () => 6,
      paddingRight: () => 6,
    },
    fontSize: 8,
    marginBottom: 8,
  };
}

function chapterContent({ title, about, body, runsOn }: Chapter, index: number): Content[] {
  const top: Content = {
    text: title,
    id: anchor(index),
    style: 'heading',
    fontSize: 15,
    margin: [0, runsOn ? 16 : 0, 0, 2],
    ...(runsOn ? { headlineLevel: 1 } : { pageBreak: 'before' }),
  };
  return [top, ...(about ? [paragraph(about, 'soft')] : []), ...body];
}

export function submissionReport(db: Database, submission: Submission, enclosed: readonly Enclosed[]): Report {
  const replay = pastCallsChapter(db, submission);
  const chapters = [
    ...boxMaps(submission),
    ...replay,
    ...changedStreets(submission),
    ...streetListingPages(submission),
    ...specialBoxPages(submission),
    ...guidePages(submission),
    ...runCardPages(db, submission),
    ...mileagePages(submission),
    ...boxCardPages(db, submission),
    ...authorizationPages(submission),
  ];
  return {
    title: `${titleOf(submission)}, ${submission.agencyName}`,
    content: [
      {
        columns: [
          [titleBlock(titleOf(submission), submission.agencyName), terms(submission)],
          { stack: [contents(chapters)], width: 165 },
        ],
        columnGap: 16,
      },
      ...summary(
        submission,
        replay.map(({ title, finding }) => `${title}: ${finding}`),
      ),
      ...(enclosed.length > 0 ? [paragraph(`Enclosed: ${listed(enclosed.map(({ name }) => name))}.`, 'small')] : []),
      ...chapters.flatMap(chapterContent),
    ],
  };
}
