import { Random } from '../../../scripts/demo/random';
import { newRow } from '../../../src/plan/schema';
import { stampText } from '../../../src/plan/stamps';
import { gridTown, lonLat } from '../../support/grid-town';

/** The model that the history is drawn from. Times scatter about it as exp(sigma × a normal draw). */
export const TRUTH = {
  start: 60,
  perMile: 100,
  sigma: 0.25,
  stations: {
    1: { pace: 1.2, day: 60, night: 90, miles: (x) => x },
    2: { pace: 1, day: 240, night: 300, miles: (x) => 5 - x },
    3: { pace: 1 / 1.2, day: 80, night: 100, miles: (x) => 1 + Math.abs(x - 2) },
  },
};

const NEW_YEAR = Date.UTC(2024, 0, 1) / 1000;

/**
 * Grid Town with a call every 3 hours on Birch St, to which each station's miles can be worked by hand. `amend` may
 * change a run's seconds.
 */
export function townWithHistory(count, { seed = 1, stationOf = (i) => 1 + (i % 3), amend = (times) => times } = {}) {
  const random = new Random(seed);
  const uniform = () => random.integer(1, 999_999) / 1e6;
  const scatter = () => Math.exp(TRUTH.sigma * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()));
  const [calls, runs] = [[], []];
  for (let i = 0; i < count; i++) {
    const [x, id, hour] = [4 * uniform(), stationOf(i), (3 * i) % 24];
    const own = TRUTH.stations[id];
    const { turnout, travel } = amend(
      {
        turnout: own[hour >= 6 && hour < 18 ? 'day' : 'night'] * scatter(),
        travel: own.pace * (TRUTH.start + TRUTH.perMile * own.miles(x)) * scatter(),
      },
      { i, miles: own.miles(x) },
    );
    const [call, time] = [`C${i}`, stampText(NEW_YEAR + 3 * 3600 * i)];
    const [en_route, arrived] = [30 + Math.round(turnout), 30 + Math.round(turnout) + Math.round(travel)];
    calls.push(newRow('calls', { call, time, priority: '1', ...lonLat(x, 1) }));
    runs.push(newRow('unit-runs', { call, unit: `E${id}`, dispatched: 30, en_route, arrived, cleared: arrived + 900 }));
  }
  return gridTown({ calls, 'unit-runs': runs });
}
