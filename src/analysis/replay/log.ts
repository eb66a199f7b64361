/** What became of a place on a call. `KEPT` is a real unit's run to a call that is not placed. */
export const [ARRIVED, CANCELLED, STAYED_HOME, UNREACHED, KEPT] = [0, 1, 2, 3, 4];

export function doubled<Column extends Int32Array | Uint8Array | Float64Array>(column: Column): Column {
  const larger = new (column.constructor as new (length: number) => Column)(2 * column.length);
  larger.set(column);
  return larger;
}

/** The runs of one pass, in order of their calls, and within a call in card order. Times are seconds after its first dispatch. */
export class Log {
  count = 0;
  /** An index of the schedule. */
  event = new Int32Array(1024);
  /** A runner's number, or -1 for a place that no unit could fill. */
  unit = new Int32Array(1024);
  function = new Int32Array(1024);
  outcome = new Uint8Array(1024);
  /** When it was alerted, which is later for one that replaces another. */
  alerted = new Float64Array(1024);
  /** Lengths of time, of a run that arrived. */
  turnout = new Float64Array(1024);
  travel = new Float64Array(1024);
  cleared = new Float64Array(1024);

  /** Gives the new run's index, for its times. */
  add(event: number, unit: number, fn: number, outcome: number): number {
    if (this.count === this.event.length) {
      for (const name of ['event', 'unit', 'function', 'outcome', 'alerted', 'turnout', 'travel', 'cleared'] as const)
        Object.assign(this, { [name]: doubled(this[name]) });
    }
    const run = this.count++;
    this.event[run] = event;
    this.unit[run] = unit;
    this.function[run] = fn;
    this.outcome[run] = outcome;
    this.alerted[run] = this.turnout[run] = this.travel[run] = this.cleared[run] = 0;
    return run;
  }

  arrival(run: number): number {
    return this.alerted[run] + this.turnout[run] + this.travel[run];
  }
}
