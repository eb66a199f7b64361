import { createSubscriber } from 'svelte/reactivity';

export const MINUTE = 60_000;

const subscribe = createSubscriber((update) => {
  const ticking = setInterval(update, 1000);
  return () => clearInterval(ticking);
});

let practiceClock: (() => number) | null = null;

/** Has the board keep a practice's time, or with null the real time again. */
export function keepTimeBy(clock: (() => number) | null): void {
  practiceClock = clock;
}

/** The board's time. */
export const boardTime = (): number => practiceClock?.() ?? Date.now();

/** The board's time, which whatever reads it is told of every second. */
export function now(): number {
  subscribe();
  return boardTime();
}

/** The same, but real even during a practice. */
export function realNow(): number {
  subscribe();
  return Date.now();
}

const twoDigits = (count: number): string => String(count).padStart(2, '0');

export function minuteOfDayAt(time: number): number {
  const date = new Date(time);
  return date.getHours() * 60 + date.getMinutes();
}

/** "14:05". */
export function timeText(time: number): string {
  const date = new Date(time);
  return `${twoDigits(date.getHours())}:${twoDigits(date.getMinutes())}`;
}

/** "2026-03-01 14:05:09", in local time. */
export function stampText(time: number): string {
  const date = new Date(time);
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()].map(twoDigits).join('-');
  return `${day} ${timeText(time)}:${twoDigits(date.getSeconds())}`;
}

/** "7:05", or "1:07:05". */
export function elapsedText(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return `${hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(seconds % 60)}`;
}

/** The last time that the clock read "23:50" or "2350", which just after midnight was yesterday. Null for other text. */
export function lastAt(text: string, present: number): number | null {
  const [, hours, minutes] = /^([01]?\d|2[0-3]):?([0-5]\d)$/.exec(text.trim()) ?? [];
  if (!minutes) return null;
  const date = new Date(present);
  date.setHours(Number(hours), Number(minutes), 0, 0);
  if (date.getTime() > present) date.setDate(date.getDate() - 1);
  return date.getTime();
}
