import type { Content, ContentText } from 'pdfmake/interfaces';
import { communityKey } from '../../address/names';
import { agencyNameIn } from '../../analysis/submission/agencies';
import { entriesOfBox } from '../../analysis/submission/listing/listing';
import { changesBox } from '../../analysis/submission/listing/numbers';
import type { ListingEntry } from '../../analysis/submission/listing/types';
import type { Submission } from '../../analysis/submission/types';
import { boxesText, numberTexts, remarkOn } from '../../analysis/submission/words';
import { writtenNumber } from '../../plan/house-numbers';
import type { GuideRow } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { paragraph, table, type Column } from '../pdf/blocks';
import { INK } from '../pdf/page';
import { compact, subheading, withTitle, type Chapter } from './parts';

interface BoxColumn {
  label: string;
  text: (entry: ListingEntry) => string;
}

const PARITY_WORDS = { O: 'Odd', E: 'Even', B: 'Both' };

const communitiesIn = (entries: readonly ListingEntry[]): string[] => [
  ...new Map(entries.flatMap(({ community }) => (community ? [[communityKey(community), community]] : []))).values(),
];

/** The community has a column only where there is more than one. */
function listingTable(entries: readonly ListingEntry[], boxColumns: BoxColumn[], marksChanges: boolean): Content {
  const hasTowns = communitiesIn(entries).length > 1;
  // A number such as W148N9748 cannot wrap.
  const isLong = entries.some((entry) => numberTexts(entry).some((text) => /\w{8}/.test(text)));
  const columns: Column[] = [
    { label: 'Street', width: hasTowns ? 72 : 84 },
    ...['Odd', 'Even'].map((label) => ({ label, width: isLong ? 56 : 44 })),
    { label: 'Side', width: 23 },
    { label: 'From' },
    { label: 'To' },
    ...(hasTowns ? [{ label: 'Community', width: 58 }] : []),
    ...boxColumns.map(({ label }) => ({ label, width: 'auto' })),
  ];
  const rows = entries.map((entry) => {
    const bold = marksChanges && changesBox(entry);
    const cell = (text: string): Content => ({ text, bold });
    const remark = { text: remarkOn(entry), colSpan: 3, italics: true, color: INK.soft } as Content;
    return [
      ...[entry.street, ...numberTexts(entry)].map(cell),
      ...(entry.kind === 'stretch' ? [entry.side, entry.from, entry.to].map(cell) : [remark, '', '']),
      ...(hasTowns ? [cell(entry.community)] : []),
      ...boxColumns.map(({ text }) => cell(text(entry).replace(/(?<!\band) (?!and\b)/g, '\u00a0'))),
    ];
  });
  return table(columns, rows);
}

export function changedStreets({ listing }: Submission): Chapter[] {
  const changed = listing.filter(changesBox);
  if (changed.length === 0) return [];
  const columns: BoxColumn[] = [
    { label: 'Box\u00a0now', text: ({ was }) => boxesText(was) },
    { label: 'Proposed', text: ({ boxes }) => boxesText(boxes) },
  ];
  const towns = communitiesIn(changed);
  const about = `Parts of ${counted(new Set(changed.map(({ street }) => street)).size, 'street')}${towns.length > 0 ? ` in ${listed(towns, 6)}` : ''}.`;
  return [{ title: 'Streets that change box', about, body: [compact(listingTable(changed, columns, false))] }];
}

export function streetListingPages({ listing, boxes, changes }: Submission): Chapter[] {
  const body = boxes
    .filter(({ kind }) => kind === 'area')
    .map(({ id, name }): Content => {
      const entries = entriesOfBox(listing, id);
      const title = subheading(`Box ${id}`, listed([...new Set([name, ...communitiesIn(entries)])].filter(Boolean), 6));
      if (entries.length === 0) return [title, paragraph('No named street is in this box.')];
      const was = {
        label: 'Was\u00a0in',
        text: (entry: ListingEntry) => (changesBox(entry) ? boxesText(entry.was) : ''),
      };
      return compact(withTitle(title, listingTable(entries, entries.some(changesBox) ? [was] : [], true)));
    });
  const about =
    'The streets of each box in alphabetical order. From is the end with the lowest numbers.' +
    (changes ? ' Lines in bold change box.' : '');
  return body.length > 0 ? [{ title: 'Street listing', about, body, runsOn: listing.some(changesBox) }] : [];
}

export function specialBoxPages({ specials, plan, changes }: Submission): Chapter[] {
  const columns = [
    { label: 'Name' },
    { label: 'Address' },
    { label: 'Box', width: 'auto' },
    { label: 'In\u00a0area\u00a0box', width: 'auto' },
    { label: 'Home agency' },
    ...(changes ? [{ label: 'Change', width: 'auto' }] : []),
  ];
  const rows = specials.map(({ name, address, community, box, within, position, agency, change }) =>
    [
      ...[name, [address, community].filter(Boolean).join(', '), box, within || (position ? 'No box' : 'Not placed')],
      ...[agencyNameIn(plan, agency), ...(changes ? [change] : [])],
    ].map((text) => ({ text, bold: change !== '' })),
  );
  const about =
    rows.length > 0 ? 'Sites with a box of their own, in alphabetical order.' : 'There are none in these boxes.';
  return [
    {
      title: 'Special boxes',
      about,
      body: rows.length > 0 ? [compact(table(columns, rows))] : [],
      runsOn: true,
    },
  ];
}

export function guidePages({ changes }: Submission): Chapter[] {
  if (!changes || changes.guide.length === 0) return [];
  const line = (action: string, { street, prefix, low, high, parity, community, esn, box }: GuideRow): ContentText[] =>
    [
      action,
      street,
      writtenNumber(prefix, low),
      writtenNumber(prefix, high),
      PARITY_WORDS[parity],
      community,
      esn,
      box,
    ].map((text, i) => ({
      text,
      alignment: i === 2 || i === 3 ? 'right' : 'left',
      color: action === 'Delete' ? INK.soft : INK.text,
      bold: action === 'Insert' && i === 0,
    }));
  const rows = changes.guide.flatMap(({ deleted, inserted }) => [
    ...deleted.map((row) => line('Delete', row)),
    ...inserted.map((row) => line('Insert', row)),
  ]);
  // A number such as W148N9748 cannot wrap, so it takes its room from the street.
  const extra = rows.some((row) => String(row[3].text).length > 6) ? 18 : 0;
  const columns = [
    { label: 'Action', width: 34 },
    { label: 'Street', width: 125 - extra },
    ...['Low', 'High'].map((label) => ({ label, number: true, width: 34 + extra })),
    { label: 'Parity', width: 34 },
    { label: 'Community', width: 100 },
    { label: 'ESN', width: 30 },
    { label: 'Box' },
  ];
  const filled = [...columns.keys()].filter((i) => rows.some((row) => row[i].text));
  const ofFilled = <Cell>(cells: Cell[]): Cell[] => filled.map((i) => cells[i]);
  const count = (key: 'deleted' | 'inserted'): number => changes.guide.flatMap((change) => change[key]).length;
  const about = `Delete ${counted(count('deleted'), 'row')} and insert ${counted(count('inserted'), 'row')}. The full guide is enclosed.`;
  return [
    {
      title: 'Street address guide changes',
      about,
      body: [compact(table(ofFilled(columns), rows.map(ofFilled)))],
      runsOn: true,
    },
  ];
}
