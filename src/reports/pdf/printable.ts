import type { Content } from 'pdfmake/interfaces';

export interface Family {
  name: string;
  has(codePoint: number): boolean;
}

/** With no font, it is in the document's own. */
interface Run {
  text: string;
  font?: string;
}

type Node = Record<string, unknown>;

export const LACKING_NOTE =
  'A code such as [U+6771], or \ufffd on a map, stands for a character that Boxcard cannot print.';

/** Tells the fonts that a word with marks is in an SVG. It is invisible, so no other text keeps it. */
export const IN_SVG = '\u2060';

const PLAIN = /^[\n -~]*$/;
/** A letter and its marks must come from one font, or the marks stray. */
const CLUSTERS = /\P{M}\p{M}*|\p{M}+/gu;
/** Where pdfmake's nodes hold other content. */
const CONTAINERS = ['stack', 'columns', 'ul', 'ol', 'table', 'body', 'toc', 'title'];

const codeOf = (codePoint: number): string => `[U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}]`;
const codePointOf = (character: string): number => character.codePointAt(0) ?? 0;
const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null;

function svgSpan({ text, font }: Run): string {
  const flagged = text.replace(/\p{M}+/gu, `$&${IN_SVG}`);
  // Only with some spacing does pdfmake place each glyph by itself, and so a mark over its letter.
  const spacing = flagged === text ? '' : ' letter-spacing="0.001"';
  const attributes = (font ? ` font-family="${font}"` : '') + spacing;
  return attributes ? `<tspan${attributes}>${flagged}</tspan>` : text;
}

/** Gives each character of a document a font that has it. pdfmake by itself prints a box, and says nothing. */
export class Typesetter {
  /** Whether any text so far had a character that no font has. */
  hasLacking = false;
  readonly #families: readonly Family[];

  /** The first family is the document's own. */
  constructor(families: readonly Family[]) {
    this.#families = families;
  }

  printable(content: Content): Content {
    return this.#block(content) as Content;
  }

  #block(content: unknown): unknown {
    if (typeof content === 'string') return PLAIN.test(content) ? content : { text: this.#runs(content, codeOf) };
    if (Array.isArray(content)) return content.map((one) => this.#block(one));
    if (!isNode(content)) return content;
    const node = { ...content };
    for (const key of CONTAINERS) if (key in node) node[key] = this.#block(node[key]);
    if (typeof node.svg === 'string') node.svg = this.#svg(node.svg);
    if (node.text && !(typeof node.text === 'string' && PLAIN.test(node.text))) node.text = this.#inlines(node.text);
    return node;
  }

  /** As one flat list, since pdfmake drops the style of a list within a list. */
  #inlines(text: unknown): object[] {
    if (Array.isArray(text)) return text.flatMap((one) => this.#inlines(one));
    if (!isNode(text)) return this.#runs(String(text ?? ''), codeOf);
    return 'text' in text ? this.#inlines(text.text).map((run) => ({ ...text, ...run })) : [text];
  }

  /** A label has room for only as many characters as it was measured with. */
  #svg(svg: string): string {
    return svg.replace(/(?<=>)[^<]+/g, (label) =>
      this.#runs(label, () => '\ufffd')
        .map(svgSpan)
        .join(''),
    );
  }

  #runs(typed: string, standIn: (codePoint: number) => string): Run[] {
    if (PLAIN.test(typed)) return [{ text: typed }];
    const text = typed
      .replace(/\r\n?|[\u2028\u2029]/g, '\n')
      .replace(/(?!\n)\p{Cc}/gu, ' ')
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
      .normalize();
    const runs: Run[] = [];
    for (const cluster of text.match(CLUSTERS) ?? ['']) {
      for (const run of this.#set(cluster, standIn)) {
        const last = runs.at(-1);
        if (last && last.font === run.font) last.text += run.text;
        else runs.push(run);
      }
    }
    return runs;
  }

  #set(text: string, standIn: (codePoint: number) => string): Run[] {
    if (PLAIN.test(text)) return [{ text }];
    const characters = [...text];
    const family = this.#families.find(({ has }) => characters.map(codePointOf).every(has));
    if (family) return [family === this.#families[0] ? { text } : { text, font: family.name }];
    if (characters.length > 1) return characters.flatMap((one) => this.#set(one, standIn));
    this.hasLacking = true;
    return [{ text: standIn(codePointOf(text)) }];
  }
}
