import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import type { Plan } from '../../plan/types';
import { INK, MARGIN } from './page';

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

/** US Letter pages, each with the plan's name and its number. pdfmake is 2 MB, so it is loaded only now. */
export async function renderPdf(
  plan: Pick<Plan, 'name' | 'fictional' | 'openProposal'>,
  { title, content }: Report,
): Promise<Uint8Array> {
  const [{ default: pdfMake }, { default: fonts }] = await Promise.all([
    import('pdfmake/build/pdfmake.js'),
    import('pdfmake/build/vfs_fonts.js'),
  ]);
  pdfMake.addVirtualFileSystem(fonts);
  pdfMake.setUrlAccessPolicy(() => false);
  const source = [`${plan.name}${plan.fictional ? ' (fictional data)' : ''}`, title];
  if (plan.openProposal) source.push(`Proposal “${plan.openProposal}”, not adopted`);
  const pdf = pdfMake.createPdf({
    info: { title, creator: 'Boxcard' },
    pageSize: 'LETTER',
    pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 6],
    defaultStyle: { fontSize: 9.5, lineHeight: 1.12, color: INK.text },
    styles: STYLES,
    content,
    // A heading that runs on from the page before must not be left at its foot.
    pageBreakBefore: ({ headlineLevel, startPosition }) => headlineLevel === 1 && startPosition.verticalRatio > 0.78,
    footer: (page, pages) => ({
      columns: [source.join('  ·  '), { text: `Page ${page} of ${pages}`, width: 'auto' }],
      style: 'small',
      margin: [MARGIN, 14, MARGIN, 0],
    }),
  });
  return new Uint8Array(await pdf.getBuffer());
}
