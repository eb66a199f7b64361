/**
 * Millionths of a mile, then one of `count` keys, in one number. Plain numbers sort several times as fast as any
 * comparison, and the rounding keeps the last bits of a sum from deciding a tie. No route stays Infinity.
 */
export const packMiles = (miles: number, key: number, count: number): number => Math.round(miles * 1e6) * count + key;

/** The remainder operator is slow on numbers this large. */
export const packedKey = (packed: number, count: number): number => packed - Math.floor(packed / count) * count;
