// These are 4 MB, so this file is only ever imported on demand. Inlined, they reach the command and the worker alike.
// They must be TrueType: a WOFF2 font is embedded without complaint, and prints blank.
import symbols from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?inline';
import italic from '@expo-google-fonts/noto-sans/400Regular_Italic/NotoSans_400Regular_Italic.ttf?inline';
import regular from '@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf?inline';
import boldItalic from '@expo-google-fonts/noto-sans/600SemiBold_Italic/NotoSans_600SemiBold_Italic.ttf?inline';
import bold from '@expo-google-fonts/noto-sans/600SemiBold/NotoSans_600SemiBold.ttf?inline';
import { create, type Font, type GlyphRun } from 'fontkit';
import type { TFontDictionary } from 'pdfmake/interfaces';
import { IN_SVG, type Family } from './printable';

/** An i or j that must lose its dot to a mark, as in Navajo. */
const DOTTED_UNDER_MARK = /\p{Soft_Dotted}\p{M}/u;

function bytesOf(dataUrl: string): Uint8Array {
  const text = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

const FILES = [regular, bold, italic, boldItalic, symbols].map(bytesOf);

/** pdfmake's SVG leaves out any glyph with no width, as every mark is, and lowers a mark that it should raise. */
function suitToSvg(run: GlyphRun): void {
  run.glyphs = run.glyphs.map((glyph) =>
    glyph.advanceWidth ? glyph : Object.create(glyph, { advanceWidth: { value: 1 } }),
  );
  for (const position of run.positions ?? []) position.yOffset *= -1;
}

function open(bytes: Uint8Array): Font {
  const font = create(bytes) as Font;
  const layout = font.layout.bind(font);
  font.layout = (word: string) => {
    // `ccmp` also takes letters such as ọ apart, after which every o in the PDF would be searched and copied as ọ.
    const run = layout(word.replaceAll(IN_SVG, ''), { ccmp: DOTTED_UNDER_MARK.test(word) });
    if (word.includes(IN_SVG)) suitToSvg(run);
    return run;
  };
  // pdfmake takes any object for a download, unless its address is blank.
  return Object.assign(font, { url: '' });
}

/**
 * One document's fonts, for pdfmake and in order of preference. Noto Sans has the Latin script and its marks, but no
 * arrows or signs such as ≥. Inter has those.
 */
export function openFonts(): { fonts: TFontDictionary; families: Family[] } {
  const [normal, bold, italics, bolditalics, signs] = FILES.map(open);
  const fonts = {
    Text: { normal, bold, italics, bolditalics },
    Symbols: { normal: signs, bold: signs, italics: signs, bolditalics: signs },
  };
  const families = Object.entries(fonts).map(([name, faces]): Family => ({
    name,
    has: (codePoint) => Object.values(faces).every((face) => face.hasGlyphForCodePoint(codePoint)),
  }));
  return { fonts: fonts as unknown as TFontDictionary, families };
}
