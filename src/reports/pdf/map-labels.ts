import { lineMiles } from '../../geo/measure';
import { pointAlong } from '../../geo/line';
import type { Road } from '../../plan/types';
import type { MapFrame, XY } from './map-frame';
import { INK } from './page';

interface Lettering {
  size: number;
  colour?: string;
  bold?: boolean;
  /** In radians, clockwise. */
  angle?: number;
}

const CELL = 4;
const STREET_SIZE = 6;
const CLASS_ORDER = ['freeway', 'major', 'minor', 'local'];

const escaped = (text: string): string =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const textWidth = (text: string, size: number): number => text.length * size * 0.56;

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
    const half = textWidth(text, size) / 2 + 2;
    for (let along = -half; along <= half; along += CELL / 2) {
      for (const off of [-size / 2, 0, size / 2]) {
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

  /** Each name once, the main roads first, on streets that are long enough on the page to carry it. */
  streetNames(roads: readonly Road[]): string[] {
    const frame = this.#frame;
    const named = roads
      .filter((road) => road.name && CLASS_ORDER.includes(road.class))
      .map((road) => ({ road, miles: lineMiles(road.line) }));
    const room = new Map<string, number>();
    for (const { road, miles } of named) room.set(road.name, (room.get(road.name) ?? 0) + miles * frame.pointsPerMile);
    named.sort((a, b) => CLASS_ORDER.indexOf(a.road.class) - CLASS_ORDER.indexOf(b.road.class) || b.miles - a.miles);
    return named.map(({ road: { name, line }, miles }) => {
      const width = textWidth(name, STREET_SIZE);
      if ((room.get(name) ?? 0) < width * 0.9 || miles * frame.pointsPerMile < width / 4) return '';
      const half = width / 2 / frame.pointsPerMile;
      const [from, middle, to] = [-half, 0, half].map((offset) => frame.place(pointAlong(line, miles / 2 + offset)));
      const angle = Math.atan((to[1] - from[1]) / (to[0] - from[0])) || 0;
      const text = this.label([middle], name, { size: STREET_SIZE, colour: INK.soft, angle });
      if (text) room.delete(name);
      return text;
    });
  }
}
