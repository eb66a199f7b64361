import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { expect, it } from 'vitest';
import { table } from '../../src/reports/pdf/blocks';
import { renderPdf } from '../../src/reports/pdf/document';
import { svgText } from '../../src/reports/pdf/map-labels';
import { LACKING_NOTE, Typesetter } from '../../src/reports/pdf/printable';
import { planOf } from '../support/grid-town';
import { NAMES } from '../support/names';
import { pdfPages, pdfText } from '../support/pdf';

const print = (content, name = 'Town') => renderPdf({ ...planOf({}), name }, { title: 'Test', content });
const label = (text, bold = false) => ({
  svg: `<svg width="400" height="20">${svgText([200, 10], text, { size: 8, bold }, false)}</svg>`,
});
/** pdf.js guesses at spaces from the gaps around a mark. */
const packed = (text) => text.replace(/\s/g, '').normalize();
const copies = (whole, part) => packed(whole).split(packed(part)).length - 1;
const STYLES = [{}, { bold: true }, { italics: true }, { bold: true, italics: true }];

const everywhere = (text) => [
  text,
  ...STYLES.map((style) => ({ text, ...style })),
  { text: ['(', { text, bold: true }, ')'] },
  { columns: [{ stack: [{ ul: [text] }, { ol: [text] }] }] },
  table([{ label: text }], [[text]]),
  label(text),
  label(text, true),
];

it('prints names and signs in every style, table, map label and footer, however their marks were typed', async () => {
  const names = [...Object.values(NAMES), 'A → B ≥ 5 ✓'];
  const content = names.flatMap((name) => [...everywhere(name.normalize('NFC')), name.normalize('NFD')]);
  const pages = await pdfPages(await print(content, 'Kaʻū ← Dlǫ́ǫ́ʼ'));
  expect(names.map((name) => [name, copies(pages.join(), name)])).toEqual(names.map((name) => [name, 13]));
  for (const page of pages) expect(copies(page, 'Kaʻū ← Dlǫ́ǫ́ʼ')).toBe(1);
  expect(pages.join()).not.toContain('cannot print');
});

it("raises a map label's accent over a capital", async () => {
  const [pdf, { OPS }] = await Promise.all([getDocumentProxy(await print([label('Ǫ\u0301')])), getResolvedPDFJS()]);
  const { fnArray, argsArray } = await (await pdf.getPage(1)).getOperatorList();
  const [letter, accent] = argsArray.filter((_, i) => fnArray[i] === OPS.setTextMatrix).map(([matrix]) => matrix);
  // An SVG's y runs down. At 8 points a capital is about 1.4 taller than the small letter that an accent is drawn for.
  expect(letter[5] - accent[5]).toBeCloseTo(1.4, 0);
  await pdf.destroy();
});

it('does not confuse a plain letter with a marked one that came first', async () => {
  expect(await pdfText(await print(['ọ ị ẹ Voice']))).toMatch(/^ọ ị ẹ Voice/);
});

it('prints every Latin letter and combining mark', async () => {
  const between = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
  const letters = [between(0xc0, 0x2ff), between(0x1d00, 0x1eff), between(0x2c60, 0x2c7f), between(0xa720, 0xa7ca)]
    .flat()
    .filter((one) => /\p{L}/u.test(one));
  const marked = between(0x300, 0x36f).flatMap((mark) => ['a', 'į', 'X'].map((letter) => `${letter}${mark}\u0301`));
  const all = [...letters, ...marked].join(' ');
  const text = await pdfText(await print(STYLES.map((style) => ({ text: all, ...style }))));
  expect(text).not.toMatch(/U\+|cannot print/);
  expect(letters.filter((letter) => !text.includes(letter.normalize()))).toEqual([]);
});

it('prints every character in the code and presets that reports are worded from', async () => {
  const folders = ['src/reports', 'src/analysis', 'src/plan', 'src/county', 'src/engine', 'data'];
  const files = folders.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
  const source = files.filter((file) => /\.(ts|sql|json|csv)$/.test(file)).map((file) => readFileSync(file, 'utf8'));
  const characters = [...new Set(source.join('').match(/[^\p{ASCII}\p{C}\p{Z}]/gu))];
  expect(characters).toContain('→');
  const text = await pdfText(await print([characters.join(' ')]));
  expect(characters.filter((one) => !text.includes(one.normalize()))).toEqual([]);
});

it('gives the code of a character that no font has, and explains it on every page', async () => {
  const pages = await pdfPages(await print(['京 Rd 🚒', label('京 Rd'), { text: 'Plain', pageBreak: 'before' }]));
  expect(pages[0]).toMatch(/\[U\+4EAC\] Rd \[U\+1F692\] ?\ufffd Rd/);
  for (const page of pages) expect(page).toContain(LACKING_NOTE);
  expect(await pdfText(await print(['Plain'], '京'))).toContain(LACKING_NOTE);
});

it('prints no box for a tab, a control code or an invisible character', async () => {
  expect(await pdfText(await print(['Elm\tSt\u0007Oak\u00ad\u200dwood\ufe0f\r\nRd']))).toMatch(/^Elm St Oakwood Rd/);
});

it('keeps the style of text that changes font midway', () => {
  const families = [
    { name: 'Own', has: (code) => code < 256 },
    { name: 'Other', has: () => true },
  ];
  expect(new Typesetter(families).printable({ text: [{ text: 'é→', bold: true }] }).text).toEqual([
    { text: 'é', bold: true },
    { text: '→', bold: true, font: 'Other' },
  ]);
});

it('is read by a reader that does catch a missing glyph', async () => {
  // Naming the font goes round the typesetter's choice, and Inter has no macron below.
  await expect(pdfText(await print([{ text: 'x\u0331', font: 'Symbols' }]))).rejects.toThrow('missing glyph after “x”');
});
