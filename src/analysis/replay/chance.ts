// Each random number is a hash of what it is for, and not the next of a sequence. So two plans get the same draw for
// the same thing, however differently their days go.

const GOLDEN = 0x9e3779b9;

/** Every bit of the result depends on every bit of both. */
export function keyOf(first: number, second: number): number {
  let bits = (first + Math.imul(second + 1, GOLDEN)) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** From 0 up to 1. */
export const draw = (key: number, what: number): number => (keyOf(key, what) >>> 0) / 2 ** 32;

export function keyOfText(text: string): number {
  let key = 0;
  for (let i = 0; i < text.length; i++) key = keyOf(key, text.charCodeAt(i));
  return key;
}
