import type { Content } from 'pdfmake/interfaces';
import { INK, LINE_HEIGHT } from '../pdf/page';

/** A part of the document that the contents name. */
export interface Chapter {
  title: string;
  /** What it shows, under the title. */
  about: string;
  body: Content[];
  /** It starts on the last page of the chapter before, if there is room. */
  runsOn?: boolean;
}

export const subheading = (text: string, remark = ''): Content => ({
  text: [
    { text, bold: true, fontSize: 11, color: INK.accent },
    { text: remark && `   ${remark}`, style: 'small' },
  ],
  margin: [0, 8, 0, 3],
});

/** Names beside their values. One with no value is left out. */
export function factList(facts: readonly [name: string, value: string][]): Content {
  const body = facts.flatMap(([name, text]) => (text ? [[{ text: name, color: INK.soft }, { text }]] : []));
  return { table: { widths: [84, '*'], body }, layout: 'noBorders', marginBottom: 6 };
}

/** Framed, so that it stands out in black and white too. */
export function warningBox(text: string): Content {
  return {
    table: { widths: ['*'], body: [[{ text, bold: true, color: INK.danger, margin: [4, 4, 4, 3] }]] },
    layout: { hLineColor: INK.danger, vLineColor: INK.danger },
    margin: [0, 2, 0, 8],
  };
}

export const bullets = (items: readonly string[]): Content => ({
  ul: items.map((text) => ({ text, marginBottom: 2 })),
  marginBottom: 4,
});

/** A table whose title goes with it, and heads each page that it runs on to. */
export function withTitle(title: Content, content: Content): Content {
  if (typeof content !== 'object' || !('table' in content) || !content.table) return [title, content];
  const { body, headerRows = 0 } = content.table;
  const titleRow = body[0].map((_, i) => (i > 0 ? {} : { stack: [title], colSpan: body[0].length, marginLeft: -4 }));
  return { ...content, table: { ...content.table, body: [titleRow, ...body], headerRows: headerRows + 1 } } as Content;
}

/** In small type, for long lists. */
export const compact = (content: Content): Content => ({
  stack: [content],
  fontSize: 8,
  lineHeight: LINE_HEIGHT.tight,
});
