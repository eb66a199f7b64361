export interface Size {
  /** How many times the demo's land, cities and boroughs it has. */
  scale: number;
  segments: number;
  stations: number;
  units: number;
  boxes: number;
  addresses: number;
}

export const SIZES = {
  demo: { scale: 1, segments: 10_000, stations: 40, units: 220, boxes: 250, addresses: 36_000 },
  county: { scale: 4, segments: 40_000, stations: 100, units: 600, boxes: 1_000, addresses: 200_000 },
  state: { scale: 40, segments: 400_000, stations: 1_000, units: 6_000, boxes: 10_000, addresses: 2_000_000 },
} satisfies Record<string, Size>;

export type SizeName = keyof typeof SIZES;

/** The seed of data/demo. */
export const DEMO_SEED = 1;
