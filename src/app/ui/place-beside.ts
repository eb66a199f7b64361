/** The style that puts a floating panel under its opener, or over it where that is near the foot of the window. */
export function placeBeside(opener: HTMLElement, tallest = '100vh'): string {
  const { left, right, top, bottom } = opener.getBoundingClientRect();
  const across = left < innerWidth / 2 ? `left: ${left}px` : `right: ${innerWidth - right}px`;
  const below = bottom < innerHeight * 0.65;
  const down = below ? `top: ${bottom + 4}px` : `bottom: ${innerHeight - top + 4}px`;
  return `${across}; ${down}; max-height: min(${tallest}, ${(below ? innerHeight - bottom : top) - 16}px)`;
}
