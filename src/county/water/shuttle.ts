import { figureOf } from '../../plan/standards/figures';
import type { Plan, Unit } from '../../plan/types';
import type { FillSite } from './fill-sites';
import type { FlowTarget } from './words';

/** The rest is spilled, or stays in the tank. */
const USABLE = 0.9;

/** ISO's formula, whatever the plan's travel model: a loaded tanker does not keep an engine's pace. */
const driveMinutes = (miles: number): number => 0.65 + 1.7 * miles;

/** A unit that is sent. */
export interface Carrier {
  unit: Unit;
  /** From its station to the fire. Infinity for no route. */
  miles: number;
  /** A tanker shuttles. An engine gives the one tank that it came with. Any other unit only starts the clock. */
  role: 'tanker' | 'engine' | 'other';
}

interface Haul {
  /** Gallons. */
  tank: number;
  /** To fill, to dump, and to drive there and back. */
  cycleMinutes: number;
  /** Gallons a minute, as are the flows below. */
  flow: number;
}

export interface Supply {
  /** What the tankers keep up once they are all running, to the most that the fill site gives. */
  flow: number;
  /** The most of that which can start soon enough after the first arrival, and never run dry for as long as is asked. */
  timedFlow: number;
}

export interface Shuttle {
  haulOf(carrier: Carrier, site: FillSite): Haul;
  supplyOf(carriers: readonly Carrier[], site: FillSite): Supply;
}

export const flowTargetOf = ({ settings }: Plan): FlowTarget => ({
  gpm: figureOf(settings, 'hauled.flow'),
  startMinutes: figureOf(settings, 'hauled.start'),
  lastsMinutes: figureOf(settings, 'hauled.lasts'),
});

/** `tanker` is the roster's name for that function. */
export function shuttleOf({ settings }: Plan, tanker: string): Shuttle {
  const [tankerTank, engineTank, fillRate, dumpRate, start, lasts] = (
    [
      'assumed.tank',
      'assumed.engine-tank',
      'assumed.fill-rate',
      'assumed.dump-rate',
      'hauled.start',
      'hauled.lasts',
    ] as const
  ).map((name) => figureOf(settings, name));
  const given = (figure: number | null, assumed: number): number => (figure !== null && figure > 0 ? figure : assumed);
  const tankOf = ({ unit, role }: Carrier): number =>
    given(unit.tank, role === 'tanker' || unit.function.includes(tanker) ? tankerTank : engineTank);

  function haulOf(carrier: Carrier, { hydrant, milesThere, milesBack }: FillSite): Haul {
    const { unit, miles } = carrier;
    const tank = tankOf(carrier);
    const filling = tank / Math.min(given(unit.fill_rate, fillRate), given(hydrant.flow, Infinity));
    const cycleMinutes =
      filling + tank / given(unit.dump_rate, dumpRate) + driveMinutes(milesThere) + driveMinutes(milesBack);
    return { tank, cycleMinutes, flow: miles < Infinity ? (USABLE * tank) / cycleMinutes : 0 };
  }

  function supplyOf(carriers: readonly Carrier[], site: FillSite): Supply {
    const from = driveMinutes(Math.min(...carriers.map(({ miles }) => miles))) + start;
    const loads: [minutesIn: number, gallons: number][] = [];
    let hauled = 0;
    for (const carrier of carriers) {
      if (carrier.role === 'other' || carrier.miles === Infinity) continue;
      const arrival = driveMinutes(carrier.miles) - from;
      const haul = carrier.role === 'tanker' ? haulOf(carrier, site) : null;
      hauled += haul?.flow ?? 0;
      for (let at = arrival; at < lasts; at += haul?.cycleMinutes ?? Infinity)
        loads.push([at, USABLE * tankOf(carrier)]);
    }
    const flow = Math.min(hauled, given(site.hydrant.flow, Infinity));
    // The water is lowest just before each load arrives, and at the end.
    let [timedFlow, delivered] = [flow, 0];
    for (const [at, gallons] of loads.sort((a, b) => a[0] - b[0])) {
      if (at > 0) timedFlow = Math.min(timedFlow, delivered / at);
      delivered += gallons;
    }
    return { flow, timedFlow: Math.min(timedFlow, delivered / lasts) };
  }

  return { haulOf, supplyOf };
}
