// Later versions of unpdf need Node 22 to list a page's glyphs.
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';

/** A PDF's text as pdf.js reads it, a page to an item. It throws if any character is drawn as a box, or not at all. */
export async function pdfPages(bytes: Uint8Array): Promise<string[]> {
  const [pdf, { OPS }] = await Promise.all([
    getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, disableFontFace: true, stopAtErrors: true }),
    getResolvedPDFJS(),
  ]);
  const pages: string[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { fnArray, argsArray } = await page.getOperatorList();
    let [font, before] = ['', ''];
    for (const [i, args] of argsArray.entries()) {
      if (fnArray[i] === OPS.setFont) font = args[0];
      for (const { unicode, fontChar } of fnArray[i] === OPS.showText ? args[0] : []) {
        if (unicode === undefined) continue;
        const outline = `${font}_path_${fontChar}`;
        const isBlank =
          /\S/.test(unicode) && !(page.commonObjs.has(outline) && /[LQC]/.test(page.commonObjs.get(outline)));
        if (unicode === '\0' || isBlank) throw new Error(`Page ${number} has a missing glyph after “${before}”.`);
        before = (before + unicode).slice(-40);
      }
    }
    const { items } = await page.getTextContent({ disableNormalization: true });
    const text = items.map((item) => item.str + (item.hasEOL ? ' ' : '')).join('');
    pages.push(text.replace(/\s+/g, ' ').normalize());
  }
  await pdf.loadingTask.destroy();
  return pages;
}

export const pdfText = async (bytes: Uint8Array): Promise<string> => (await pdfPages(bytes)).join('\n');
