import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { creditOf } from '../../plan/credit';
import type { Plan } from '../../plan/types';
import { INK, LINE_HEIGHT, MARGIN } from './page';
import { LACKING_NOTE, Typesetter } from './printable';

export interface Report {
  title: string;
  content: Content[];
}

const STYLES: TDocumentDefinitions['styles'] = {
  title: { fontSize: 21, bold: true, color: INK.accent },
  heading: { fontSize: 13, bold: true, color: INK.accent, margin: [0, 14, 0, 5] },
  lead: { fontSize: 12, margin: [0, 3, 0, 6] },
  soft: { color: INK.soft },
  small: { fontSize: 8, color: INK.soft },
};

/** US Letter pages, each with the plan's name, its credit and its number. pdfmake and the fonts are loaded only now. */
export async function renderPdf(plan: Plan, { title, content }: Report): Promise<Uint8Array> {
  const [{ default: pdfMake }, { openFonts }] = await Promise.all([
    import('pdfmake/build/pdfmake.js'),
    import('./fonts'),
  ]);
  const { fonts, families } = openFonts();
  pdfMake.setFonts(fonts);
  pdfMake.setUrlAccessPolicy(() => false);
  const source = [`${plan.name}${plan.fictional ? ' (fictional data)' : ''}`, title];
  if (plan.openProposal) source.push(`Proposal “${plan.openProposal}”, not adopted`);
  const typesetter = new Typesetter(families);
  const footer = (page: number, pages: number): Content => {
    const columns = [source.join('  ·  '), { text: `Page ${page} of ${pages}`, noWrap: true, width: 'auto' }];
    const line = typesetter.printable({ columns, columnGap: 12 });
    const notes = [creditOf(plan), typesetter.hasLacking ? LACKING_NOTE : ''].filter(Boolean);
    return {
      stack: [line, ...notes.map((text) => ({ text, fontSize: 7 }))],
      style: 'small',
      // pdfmake drops whatever does not fit in the margin, and a long name takes two lines.
      margin: [MARGIN, 14 - 5 * notes.length, MARGIN, 0],
    };
  };
  const pdf = pdfMake.createPdf({
    info: { title, creator: 'Boxcard' },
    pageSize: 'LETTER',
    pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 6],
    defaultStyle: { font: families[0].name, fontSize: 9.5, lineHeight: LINE_HEIGHT.usual, color: INK.text },
    styles: STYLES,
    content: typesetter.printable(content),
    // A heading that runs on from the page before must not be left at its foot.
    pageBreakBefore: ({ headlineLevel, startPosition }) => headlineLevel === 1 && startPosition.verticalRatio > 0.78,
    footer,
  });
  return new Uint8Array(await pdf.getBuffer());
}
