import { formChanges } from '../../../analysis/submission/changed-boxes';
import { titleOf } from '../../../analysis/submission/headline';
import type { Submission } from '../../../analysis/submission/types';
import { areaBoxesOf } from '../../../county/area-boxes';
import { COUNTY } from '../../../county/cards/responses';
import type { Database } from '../../../db/database';
import { packProposal } from '../../../formats/plan-file/proposal-files';
import { PROPOSAL_FORMAT } from '../../../formats/plan-file/proposal-kind';
import type { LoadGdal } from '../../../formats/source';
import type { ExportFormat, WriteOptions } from '../../../formats/write/types';
import { writeTable } from '../../../formats/write/write-table';
import { creditOf } from '../../../plan/credit';
import { findProposal } from '../../../plan/proposals/apply';
import { formsWorkbook } from '../../../reports/cards/forms';
import { renderPdf } from '../../../reports/pdf/document';
import { submissionReport, type Enclosed } from '../../../reports/submission/document';
import {
  guideChangeSheet,
  guideSheet,
  listingSheet,
  milesSheet,
  runCardSheet,
  specialBoxSheet,
  type Sheet,
} from '../../../reports/submission/tables';
import { exportTable } from '../../export-table';

export interface Enclosure extends Enclosed {
  make(): Uint8Array | Promise<Uint8Array>;
}

const workbook = (name: string, holds: string, sheet: () => Sheet): Enclosure => ({
  name: `${name}.xlsx`,
  holds,
  make: async () => (await writeTable({ ...sheet(), name }, 'xlsx')).bytes,
});

function polygons({ plan, boxes }: Submission, loadGdal: LoadGdal | undefined): Enclosure[] {
  const rows = areaBoxesOf(plan).all.flatMap((row) => {
    const box = boxes.find(({ id }) => id === row.box);
    return box ? { ...row, agency: box.agency } : [];
  });
  const file = async (format: ExportFormat, options?: WriteOptions): Promise<Uint8Array> =>
    (await exportTable({ ...plan, boxes: rows }, 'boxes', format, options)).bytes;
  if (rows.length === 0) return [];
  return [
    { name: 'Boxes.geojson', holds: 'The boxes’ polygons, in WGS84', make: () => file('geojson') },
    {
      name: 'Boxes shapefile.zip',
      holds: 'The same, in the county’s own coordinates',
      make: () => file('shapefile', { crs: 'source', loadGdal }),
    },
  ];
}

function forms({ plan, boxes, changes }: Submission): Enclosure {
  const county = changes && formChanges(changes.before, plan, COUNTY).length > 0 ? [COUNTY] : [];
  return {
    name: 'Forms.xlsx',
    holds: 'The Box Setup, Run Card and Task Force forms',
    make: () => formsWorkbook(plan, [...boxes.map(({ id }) => id), ...county]),
  };
}

/** A submission's files, its PDF first. One that would be empty is left out. */
export function enclosuresOf(db: Database, submission: Submission, loadGdal: LoadGdal | undefined): Enclosure[] {
  const { plan, changes, boxes, listing, specials, guide, leftOut } = submission;
  // The county would adopt all of a proposal, so one that holds more than this submission does not go with it.
  const proposal = changes && !leftOut && findProposal(plan, plan.openProposal);
  const enclosed = [
    boxes.length > 0 && forms(submission),
    boxes.length > 0 && workbook('Run cards', 'Each card’s whole order', () => runCardSheet(db, submission)),
    boxes.length > 0 && workbook('Station miles', 'From every station to each box', () => milesSheet(submission)),
    listing.length > 0 &&
      workbook('Street listing', 'With every cross street', () => ({
        ...listingSheet(submission),
        credit: creditOf(plan),
      })),
    specials.length > 0 && workbook('Special boxes', 'In alphabetical order', () => specialBoxSheet(submission)),
    guide.length > 0 &&
      workbook('Guide', `The full street address guide${changes ? ', as changed' : ''}`, () => guideSheet(submission)),
    changes?.guide.length && workbook('Guide changes', 'Its deletions and insertions', () => guideChangeSheet(changes)),
    ...polygons(submission, loadGdal),
    proposal && {
      name: `Proposal.${PROPOSAL_FORMAT}`,
      holds: 'For the county to adopt in Boxcard',
      make: () => packProposal(proposal),
    },
  ].flatMap((one) => one || []);
  const pdf: Enclosure = {
    name: `${titleOf(submission)}.pdf`,
    holds: changes ? 'Summary, maps, streets, miles, cards and authorization' : 'Box map, streets, miles and cards',
    make: () => renderPdf(plan, submissionReport(db, submission, enclosed)),
  };
  return [pdf, ...enclosed];
}
