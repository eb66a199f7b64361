import type { MapFrame, XY } from './map-frame';
import { INK } from './page';

interface Lettering {
  size: number;
  colour?: string;
  bold?: boolean;
  /** In radians, clockwise. */
  angle?: number;
}

const CELL = 2;

const escaped = (text: string): string =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const textWidth = (text: string, size: number): number => text.replace(/\p{M}/gu, '').length * size * 0.56;

export function svgText(
  [x, y]: XY,
  text: string,
  { size, colour = INK.text, bold, angle = 0 }: Lettering,
  halo = true,
): string {
  const place = `transform="translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${((angle * 180) / Math.PI).toFixed(0)})"`;
  const draw = (paint: string): string =>
    `<text ${place} y="${size * 0.35}" text-anchor="middle" font-size="${size}" font-weight="${bold ? 'bold' : 'normal'}" ${paint}>${escaped(text)}</text>`;
  return (
    (halo ? draw('fill="#fff" stroke="#fff" stroke-width="1.6" stroke-linejoin="round"') : '') +
    draw(`fill="${colour}"`)
  );
}

/** Places text where no earlier text is. */
export class Labeller {
  readonly #frame: MapFrame;
  readonly #taken = new Set<number>();

  constructor(frame: MapFrame) {
    this.#frame = frame;
  }

  /** Takes the room for a text. False when it is not free, unless `anyway`. */
  claim([x, y]: XY, text: string, { size, angle = 0 }: Lettering, anyway = false): boolean {
    const spots: XY[] = [];
    const half = textWidth(text, size) / 2 + 1;
    for (let along = -half; along <= half; along += CELL * 0.7) {
      for (const share of [-0.5, -0.25, 0, 0.25, 0.5]) {
        const off = share * size;
        spots.push([
          x + along * Math.cos(angle) - off * Math.sin(angle),
          y + along * Math.sin(angle) + off * Math.cos(angle),
        ]);
      }
    }
    const cells = spots.map(([across, down]) => Math.floor(across / CELL) * 1000 + Math.floor(down / CELL));
    if (!anyway && (!spots.every((spot) => this.#frame.shows(spot)) || cells.some((cell) => this.#taken.has(cell))))
      return false;
    for (const cell of cells) this.#taken.add(cell);
    return true;
  }

  /** At the first of the spots that is free, or '' when none is. */
  label(spots: readonly XY[], text: string, lettering: Lettering): string {
    const spot = spots.find((one) => this.claim(one, text, lettering));
    return spot ? svgText(spot, text, lettering) : '';
  }
}
