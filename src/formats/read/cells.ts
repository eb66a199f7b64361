import type { Notes } from '../notes';

/** No-break spaces, and the zero-width marks that come with text pasted from the web. */
const ODD_CHARACTERS = /[\u00a0\u2007\u202f\u200b\ufeff\0]/;

export function cleanCell(text: string): string {
  if (!ODD_CHARACTERS.test(text)) return text.trim();
  return text
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .replace(/[\u200b\ufeff\0]/g, '')
    .trim();
}

/** A typed value as a cell. A list of plain values is joined by `;`, as the plan's own lists are. */
export function cellOf(value: unknown): string {
  if (typeof value === 'string') return cleanCell(value);
  if (value === null || value === undefined) return '';
  if (typeof value !== 'object') return String(value);
  const plainList = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  return plainList ? value.map(cellOf).join(';') : JSON.stringify(value);
}

/** Makes names unique and never blank. */
export function columnNames(headings: readonly string[], notes: Notes): string[] {
  const wanted = headings.map((heading, index) => cleanCell(heading).replace(/\s+/g, ' ') || `Column ${index + 1}`);
  const reserved = new Set(wanted);
  const used = new Set<string>();
  return wanted.map((name) => {
    let unique = name;
    for (let copy = 2; used.has(unique) || (unique !== name && reserved.has(unique)); copy++)
      unique = `${name} ${copy}`;
    if (unique !== name) notes.add('repaired', `A further column headed "${name}" is called "${unique}".`);
    used.add(unique);
    return unique;
  });
}
