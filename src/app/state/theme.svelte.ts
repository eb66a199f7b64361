import { FORM_FUNCTIONS } from '../../plan/schema';
import { readPreference, writePreference } from './preferences';

const SERIES_COUNT = 7;
const preferred = readPreference('theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');

export const theme = $state({ name: preferred });
document.documentElement.dataset.theme = preferred;

export function toggleTheme(): void {
  const name = theme.name === 'dark' ? 'light' : 'dark';
  document.documentElement.dataset.theme = theme.name = name;
  writePreference('theme', name);
}

/** Reading a style makes the browser work out every style that has changed. */
const colours: Record<string, string> = {};

/** A token's value in the present theme, for the map, which cannot read CSS: `colour('danger')`. */
export function colour(token: string): string {
  const key = `${theme.name} ${token}`;
  return (colours[key] ||= getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).trim());
}

export const seriesColour = (index: number): string => colour(`series-${index % SERIES_COUNT}`);

/** The commonest functions have a colour each, the same on every screen. */
export function functionColour(fn: string): string {
  const index = /^(ambulance|medic|qrs|als|bls)$/i.test(fn) ? 5 : FORM_FUNCTIONS.slice(0, 4).indexOf(fn);
  return seriesColour(index < 0 ? 6 : index);
}
