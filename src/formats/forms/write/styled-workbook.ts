// The spreadsheet library that reads our files cannot write borders, fills or page set-up, which a form is made of.
import { strToU8, zipSync } from 'fflate';
import { safeName } from '../../write/names';
import { columnName } from '../layout';

const FONTS = { plain: [10, ''], bold: [10, '<b/>'], title: [15, '<b/>'], small: [8, '<i/>'] } as const;
/** The first two are fixed by the format. */
const FILLS = ['none', 'gray125', 'FFD9DFE8', 'FFF0F3F7'];
const [NO_LINES, BOXED, UNDERLINED] = [0, 1, 2];

type Style = [font: keyof typeof FONTS, fill: number, border: number, align: 'left' | 'center' | 'right'];

const STYLES = {
  plain: ['plain', 0, NO_LINES, 'left'],
  title: ['title', 0, NO_LINES, 'left'],
  label: ['bold', 0, NO_LINES, 'right'],
  section: ['bold', 0, NO_LINES, 'left'],
  blank: ['bold', 0, UNDERLINED, 'left'],
  heading: ['bold', 2, BOXED, 'center'],
  name: ['plain', 0, BOXED, 'left'],
  count: ['plain', 0, BOXED, 'center'],
  night: ['plain', 3, BOXED, 'center'],
  remark: ['small', 0, NO_LINES, 'left'],
} satisfies Record<string, Style>;

export interface StyledCell {
  value: string | number;
  style: keyof typeof STYLES;
  /** How many columns it is merged over. */
  span?: number;
}

export interface StyledSheet {
  name: string;
  /** In characters. */
  widths: number[];
  rows: StyledCell[][];
  /** The first and last rows, from 1, that head every printed page. */
  repeated?: [number, number];
}

export const styled = (style: StyledCell['style'], value: StyledCell['value'] = '', span = 1): StyledCell => ({
  style,
  value,
  span,
});

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const TEXT_FORMAT = 49;
const LONGEST_NAME = 31;

/** In XLSX `_x0041_` means "A", which is also how a control character is written. */
const escaped = (text: string): string =>
  text
    .replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\n]/giu, (sign) => `_x${sign.charCodeAt(0).toString(16).padStart(4, '0')}_`)
    .replace(/[&<>"]/g, (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[sign] ?? '&quot;');

/** Every cell but a count has the Text format, so that a chief who types `7-1-1` does not get a date. */
function stylesXml(): string {
  const fonts = Object.values(FONTS).map(
    ([size, face]) => `<font>${face}<sz val="${size}"/><name val="Arial"/></font>`,
  );
  const fills = FILLS.map((fill, i) =>
    i < 2
      ? `<patternFill patternType="${fill}"/>`
      : `<patternFill patternType="solid"><fgColor rgb="${fill}"/></patternFill>`,
  ).map((fill) => `<fill>${fill}</fill>`);
  const borders = [[], ['left', 'right', 'top', 'bottom'], ['bottom']].map(
    (sides) =>
      `<border>${sides.map((side) => `<${side} style="thin"><color rgb="FF7A8594"/></${side}>`).join('')}</border>`,
  );
  const formats = Object.entries(STYLES).map(
    ([name, [font, fill, border, align]]) =>
      `<xf numFmtId="${['plain', 'count', 'night'].includes(name) ? 0 : TEXT_FORMAT}" fontId="${Object.keys(FONTS).indexOf(font)}" fillId="${fill}" borderId="${border}" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment horizontal="${align}" vertical="center"${border ? ' shrinkToFit="1"' : ''}/></xf>`,
  );
  const group = (tag: string, items: string[]): string => `<${tag} count="${items.length}">${items.join('')}</${tag}>`;
  const base = group('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']);
  const named = group('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']);
  return `<styleSheet ${MAIN}>${group('fonts', fonts)}${group('fills', fills)}${group('borders', borders)}${base}${group('cellXfs', formats)}${named}</styleSheet>`;
}

function sheetXml({ widths, rows, repeated }: StyledSheet, indexOfText: (text: string) => number): string {
  const styleNames = Object.keys(STYLES);
  const merges: string[] = [];
  const rowXml = (cells: StyledCell[], index: number): string => {
    let [column, xml] = [0, ''];
    for (const { value, style, span = 1 } of cells) {
      const start = (offset: number): string =>
        `<c r="${columnName(column + offset)}${index + 1}" s="${styleNames.indexOf(style)}"`;
      if (typeof value === 'number') xml += `${start(0)}><v>${value}</v></c>`;
      else xml += value ? `${start(0)} t="s"><v>${indexOfText(value)}</v></c>` : `${start(0)}/>`;
      for (let offset = 1; offset < span; offset++) xml += `${start(offset)}/>`;
      if (span > 1) merges.push(`${columnName(column)}${index + 1}:${columnName(column + span - 1)}${index + 1}`);
      column += span;
    }
    return `<row r="${index + 1}" ht="${cells[0]?.style === 'title' ? 24 : 15}" customHeight="1">${xml}</row>`;
  };
  const data = rows.map(rowXml).join('');
  const frozen =
    repeated &&
    `<pane ySplit="${repeated[1]}" topLeftCell="A${repeated[1] + 1}" activePane="bottomLeft" state="frozen"/>`;
  return [
    `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
    `<sheetViews><sheetView showGridLines="0" workbookViewId="0">${frozen ?? ''}</sheetView></sheetViews>`,
    `<cols>${widths.map((width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`).join('')}</cols>`,
    `<sheetData>${data}</sheetData>`,
    merges.length > 0
      ? `<mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`
      : '',
    '<pageMargins left="0.4" right="0.4" top="0.5" bottom="0.6" header="0.3" footer="0.3"/>',
    '<pageSetup orientation="landscape" fitToHeight="0"/>',
    '<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter></worksheet>',
  ].join('');
}

/** Excel counts a name's length in UTF-16, and takes no two that differ only in case. */
function sheetNames(sheets: readonly StyledSheet[]): string[] {
  const taken = new Set<string>();
  return sheets.map(({ name }) => {
    const plain = name.replace(/[\u{10000}-\u{10ffff}]/gu, '');
    let unused = safeName(plain, LONGEST_NAME);
    for (let copy = 2; taken.has(unused.toLowerCase()); copy++)
      unused = `${safeName(plain, LONGEST_NAME - 7)} (${copy})`;
    taken.add(unused.toLowerCase());
    return unused;
  });
}

function workbookXml(sheets: readonly StyledSheet[]): string {
  const names = sheetNames(sheets);
  const tabs = names.map((name, i) => `<sheet name="${escaped(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  const titles = sheets.flatMap(({ repeated }, i) =>
    repeated
      ? `<definedName name="_xlnm.Print_Titles" localSheetId="${i}">'${escaped(names[i].replaceAll("'", "''"))}'!$${repeated[0]}:$${repeated[1]}</definedName>`
      : [],
  );
  const defined = titles.length > 0 ? `<definedNames>${titles.join('')}</definedNames>` : '';
  return `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets>${defined}</workbook>`;
}

function relations(targets: { kind: string; path: string }[]): string {
  const each = targets.map(
    ({ kind, path }, i) => `<Relationship Id="rId${i + 1}" Type="${RELATION}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${each.join('')}</Relationships>`;
}

/** An XLSX file. Text is always a text cell, never a formula. */
export function styledWorkbook(sheets: readonly StyledSheet[]): Uint8Array {
  const texts = new Map<string, number>();
  const indexOfText = (text: string): number => texts.get(text) ?? texts.set(text, texts.size).size - 1;
  const parts = sheets.map((sheet, i) => ({
    kind: 'worksheet',
    path: `worksheets/sheet${i + 1}.xml`,
    xml: sheetXml(sheet, indexOfText),
  }));
  const strings = [...texts.keys()].map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`);
  parts.push(
    { kind: 'styles', path: 'styles.xml', xml: stylesXml() },
    { kind: 'sharedStrings', path: 'sharedStrings.xml', xml: `<sst ${MAIN}>${strings.join('')}</sst>` },
  );
  const types = [{ kind: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ kind, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const files: [string, string][] = [
    [
      '[Content_Types].xml',
      `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    ],
    ['_rels/.rels', relations([{ kind: 'officeDocument', path: 'xl/workbook.xml' }])],
    ['xl/workbook.xml', workbookXml(sheets)],
    ['xl/_rels/workbook.xml.rels', relations(parts)],
    ...parts.map(({ path, xml }): [string, string] => [`xl/${path}`, xml]),
  ];
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(Object.fromEntries(files.map(([name, xml]) => [name, strToU8(declaration + xml)])));
}
