import type { Content, Size, TableCell } from 'pdfmake/interfaces';
import { INK } from './page';

export interface Column {
  label: string;
  /** In points. The default shares out what is left, or for a number fits it. */
  width?: Size;
  number?: boolean;
}

export function titleBlock(title: string, subtitle: string): Content {
  return {
    stack: [
      { text: title, style: 'title' },
      { text: subtitle, style: 'soft' },
    ],
    margin: [0, 0, 0, 8],
  };
}

export const heading = (text: string): Content => ({ text, style: 'heading' });

export const paragraph = (text: string, style: 'lead' | 'soft' | 'small' | [] = []): Content => ({
  text,
  style,
  marginBottom: 5,
});

/** Its heading row repeats on each page. */
export function table(columns: readonly Column[], rows: readonly (readonly (string | Content)[])[]): Content {
  const cell = (content: string | Content, i: number): TableCell =>
    typeof content === 'string' ? { text: content, alignment: columns[i].number ? 'right' : 'left' } : content;
  const head = columns.map(({ label, number }): TableCell => ({
    text: label,
    bold: true,
    fontSize: 8.5,
    fillColor: INK.band,
    alignment: number ? 'right' : 'left',
  }));
  return {
    table: {
      headerRows: 1,
      keepWithHeaderRows: Math.min(1, rows.length),
      dontBreakRows: true,
      widths: columns.map(({ width, number }) => width ?? (number ? 'auto' : '*')),
      body: [head, ...rows.map((row) => row.map(cell))],
    },
    layout: {
      vLineWidth: () => 0,
      hLineWidth: (i) => (i === 0 ? 0 : 0.5),
      hLineColor: INK.line,
      paddingTop: () => 2.5,
      paddingBottom: () => 1.5,
    },
    marginBottom: 8,
  };
}

/** Lines to write on, side by side, each over its label. */
export function signatureLines(labels: readonly string[]): Content {
  return {
    columns: labels.map((text) => ({
      table: { widths: ['*'], body: [[{ text, style: 'small', border: [false, true, false, false] }]] },
      layout: { hLineWidth: () => 0.6, paddingLeft: () => 0 },
    })),
    columnGap: 18,
    marginTop: 30,
    unbreakable: true,
  };
}
