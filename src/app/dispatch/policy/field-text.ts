import { InputError } from '../../../plan/errors';
import type { Field } from './sections';

const itemsOf = (text: string, between: RegExp): string[] =>
  text
    .split(between)
    .map((item) => item.trim())
    .filter(Boolean);

export function fieldText(field: Field, value: unknown): string {
  if (field.kind === 'choice') return String(value ?? field.choices[0][0]);
  if (Array.isArray(value)) return value.join(field.kind === 'lines' ? '\n' : '; ');
  if (field.kind !== 'counts') return String(value ?? '');
  return Object.entries(value ?? {})
    .map(([fn, count]) => `${count} ${fn}`)
    .join('; ');
}

function countOf(item: string): [fn: string, count: number] {
  const [, count, fn] = /^(\d+)\s+(.+)$/.exec(item) ?? [];
  if (!fn) throw new InputError(`"${item}" is no count of units. Write it as "2 Engine".`);
  return [fn, Number(count)];
}

export function wholeNumberOf(text: string): number {
  if (!/^\d+$/.test(text.trim())) throw new InputError(`"${text}" is no whole number.`);
  return Number(text);
}

export function fieldValue(field: Field, text: string): unknown {
  switch (field.kind) {
    case 'lines':
      return itemsOf(text, /\n/);
    case 'list':
      return itemsOf(text, /[;,]/);
    case 'counts':
      return Object.fromEntries(itemsOf(text, /[;,]/).map(countOf));
    case 'number':
      return text.trim() ? wholeNumberOf(text) : field.blank ? null : undefined;
    default:
      return text.trim();
  }
}
