import type { Way } from './types';

/** Null where the data does not say, which joins any level. */
export type Level = number | null;

/** A road that changes level could be at either in its middle. */
export const middleLevel = (way: Way): Level => (way.from_level === way.to_level ? way.from_level : null);

export const levelsMeet = (a: Level, b: Level): boolean => a === null || b === null || a === b;
