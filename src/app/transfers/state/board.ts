import * as v from 'valibot';
import { WEIGHINGS } from '../../../county/demand/types';
import { ALARMS } from '../../../plan/schema';

const VERSION = 1;

const time = v.number();
const positive = v.pipe(v.number(), v.gtValue(0));

const INCIDENT = v.object({
  id: v.number(),
  /** The CAD's id, for one that the feed opened and will close. */
  call: v.optional(v.string()),
  /** Finds the place again. `label` is how it is shown. */
  address: v.string(),
  label: v.string(),
  position: v.nullable(v.tuple([v.number(), v.number()])),
  box: v.nullable(v.string()),
  type: v.string(),
  alarm: v.picklist(ALARMS),
  ops: v.nullable(v.string()),
  /** What the card could not fill at the last alarm. */
  shortfalls: v.array(v.string()),
  /** What was assumed to place the address. */
  assumed: v.optional(v.array(v.string()), []),
  /** What else is likely to be wrong with the response, such as a function that the roster lacks. */
  warnings: v.optional(v.array(v.string()), []),
  /** The moments that its timers run from. */
  times: v.object({ dispatch: time, arrival: v.nullable(time), request: v.nullable(time) }),
  underControl: v.boolean(),
  /** The keys of the checklist items that are done. */
  ticked: v.array(v.string()),
});

/** A unit has one state at a time, so it can never be used twice. One with none is available at home. */
const UNIT_STATE = v.variant('state', [
  v.object({
    state: v.picklist(['committed', 'available-on-incident']),
    unit: v.string(),
    incident: v.number(),
    function: v.optional(v.string()),
    alarm: v.optional(v.string()),
  }),
  v.object({ state: v.picklist(['busy', 'out-of-service', 'standing-by']), unit: v.string() }),
  v.object({ state: v.literal('transferred'), unit: v.string(), to: v.string(), at: time }),
]);

const SETTINGS = v.object({
  /** Null for the usual functions. A watch with no rule has the suggested limit. */
  watches: v.nullable(
    v.array(
      v.object({
        function: v.string(),
        rule: v.optional(v.union([v.object({ miles: positive }), v.object({ nearest: positive })])),
      }),
    ),
  ),
  weigh: v.optional(v.picklist(WEIGHINGS)),
  mostMoves: positive,
  keepNextAlarm: v.boolean(),
  longestMiles: v.optional(positive),
  agencyKeeps: v.optional(positive),
  leastGain: v.optional(v.number()),
});

/** What an undo puts back. The log and the limits stay as they are. */
const STATUS = v.object({
  incidents: v.array(INCIDENT),
  units: v.array(UNIT_STATE),
  /** When a unit's status was last entered, and when a unit last came free. */
  statusAt: v.nullable(time),
  releasedAt: v.nullable(time),
});

/** What the CAD feed last said. Only a change from this reaches the board, so a change by hand stands until then. */
const FEED = v.object({
  units: v.array(v.object({ unit: v.string(), said: v.string() })),
  calls: v.array(v.object({ call: v.string(), said: v.string(), alarm: v.picklist(ALARMS) })),
});

const BOARD = v.object({
  version: v.literal(VERSION),
  ...STATUS.entries,
  log: v.array(v.object({ at: time, text: v.string() })),
  settings: SETTINGS,
  feed: v.optional(FEED),
  /** What can be undone, oldest first. A board is worth opening without them. */
  steps: v.fallback(v.array(v.object({ before: STATUS, text: v.string() })), () => []),
});

export type Board = v.InferOutput<typeof BOARD>;
export type Incident = v.InferOutput<typeof INCIDENT>;
export type UnitState = v.InferOutput<typeof UNIT_STATE>;
export type BoardSettings = v.InferOutput<typeof SETTINGS>;

export const EMPTY_BOARD: Board = {
  version: VERSION,
  incidents: [],
  units: [],
  statusAt: null,
  releasedAt: null,
  log: [],
  settings: { watches: null, mostMoves: 5, keepNextAlarm: true },
  steps: [],
};

export const isEmpty = (board: Board): boolean => board.incidents.length === 0 && board.units.length === 0;

/** Null for text that is damaged, or from a later version of Boxcard. */
export function parseBoard(text: string): Board | null {
  try {
    return v.parse(BOARD, JSON.parse(text));
  } catch {
    return null;
  }
}
