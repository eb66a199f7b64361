const DAY_MS = 86_400_000;
/** What databases write for no date: the first day of a spreadsheet's calendar, or of a computer's. */
const NO_DATE = /^(1899-12-3[01]|1900-01-0[01]|1969-12-31|1970-01-01|0001-01-01)/;

function timeOf(cell: string): number {
  if (/^-?\d{11,14}$/.test(cell)) return Number(cell);
  const parts = /^(\d{4})[-/]?(\d\d)[-/]?(\d\d)(?!\d)/.exec(cell);
  if (parts) return Date.parse(parts.slice(1).join('-'));
  return /\d[/ ]\d{4}\b|[a-z]{3} \d{4}/i.test(cell) ? Date.parse(cell) + DAY_MS / 2 : NaN;
}

/** YYYY-MM-DD, or blank for a date that stands for none. Null for what is no date. It may be a day out. */
export function parseDay(cell: string): string | null {
  if (/^0+$/.test(cell)) return '';
  const date = new Date(timeOf(cell));
  if (Number.isNaN(date.getTime())) return null;
  const day = date.toISOString().slice(0, 10);
  return NO_DATE.test(day) ? '' : day;
}

export const today = (): string => new Date().toISOString().slice(0, 10);
