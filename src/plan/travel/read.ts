import * as v from 'valibot';
import { InputError } from '../errors';
import { sameValue } from '../same';
import {
  CARD_ORDERS,
  DRIVEN_CLASSES,
  LEAST_SPEED,
  LEVELS,
  MOST_SPEED,
  TRAVEL_DEFAULTS,
  TRAVEL_KINDS,
  USUAL_SPEEDS,
  type TravelSettings,
} from './model';

const between = (least: number, most: number): v.GenericSchema<number> => {
  const message = `must be a number from ${least} to ${most}`;
  return v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message));
};
const oneOf = <Choice extends string>(choices: readonly Choice[]): v.GenericSchema<Choice> =>
  v.picklist(choices, `must be one of ${choices.join(', ')}`);

const MISSING = 'is missing or of the wrong kind';
const [COUNT, SECONDS] = [between(0, 1e9), between(0, 7200)];

const SPREAD = v.object({
  power: between(0, 1),
  offsets: v.pipe(
    v.array(between(-7200, 7200)),
    v.check(
      (offsets) => offsets.length === LEVELS.length && offsets.every((one, i) => i === 0 || one >= offsets[i - 1]),
      `must be ${LEVELS.length} numbers in rising order`,
    ),
  ),
});

const TURNOUT = v.object({ seconds: SECONDS, runs: COUNT });

const THREE_TIMES = v.pipe(v.array(COUNT), v.length(3, 'must be 3 numbers'));
const BIN = v.object({ miles: COUNT, runs: COUNT, recorded: THREE_TIMES, fitted: THREE_TIMES });

const FIT = v.object({
  startSeconds: SECONDS,
  secondsPerMile: between(1, 7200),
  spread: SPREAD,
  turnout: v.nullable(v.object({ day: TURNOUT, night: TURNOUT, spread: SPREAD })),
  stations: v.record(
    v.string(),
    v.object({ pace: between(0.01, 100), runs: COUNT, day: v.nullable(TURNOUT), night: v.nullable(TURNOUT) }),
  ),
  runs: COUNT,
  from: v.string(),
  to: v.string(),
  priorities: v.array(v.string()),
  farthestMiles: between(0, 10_000),
  heldOut: v.object({ runs: COUNT, error: COUNT, randError: COUNT, withinSpread: between(0, 1), bins: v.array(BIN) }),
});

const SPEEDS = v.strictObject(
  Object.fromEntries(
    DRIVEN_CLASSES.map((name) => [name, v.optional(between(LEAST_SPEED, MOST_SPEED), USUAL_SPEEDS[name])]),
  ),
  `must give speeds only for ${DRIVEN_CLASSES.join(', ')}`,
);

const SETTINGS = v.object({
  travel: v.pipe(
    v.object({ kind: oneOf(TRAVEL_KINDS), speeds: v.optional(SPEEDS, {}), fit: v.optional(v.nullable(FIT), null) }),
    v.check(({ kind, fit }) => kind !== 'fitted' || fit !== null, 'is "fitted", but has no fit'),
  ),
  cardOrder: oneOf(CARD_ORDERS),
});

/** For the settings that a proposal file changes. They are used as they stand, so nothing may be left to a default. */
export function hasSoundTravel(changed: Partial<Record<keyof TravelSettings, unknown>>): boolean {
  const { travel = TRAVEL_DEFAULTS.travel, cardOrder = TRAVEL_DEFAULTS.cardOrder } = changed;
  const read = v.safeParse(SETTINGS, { travel, cardOrder });
  return read.success && sameValue(read.output.travel, travel);
}

/** A manifest that was edited by hand may hold anything, and a bad figure here would reach every minute. */
export function readTravelSettings(settings: Record<keyof TravelSettings, unknown>): TravelSettings {
  const read = v.safeParse(SETTINGS, settings, { message: MISSING });
  if (read.success) return read.output as TravelSettings;
  throw new InputError(`The plan's setting "${v.getDotPath(read.issues[0])}" ${read.issues[0].message}.`);
}
