export const milesText = (miles: number | null): string => (miles === null ? 'no route' : miles.toFixed(2));

export const minutesText = (minutes: number | null): string => minutes?.toFixed(1) ?? '';

export const dateTimeText = (time: number): string =>
  new Date(time).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short' });
