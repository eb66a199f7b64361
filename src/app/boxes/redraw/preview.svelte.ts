import { isInputError } from '../../../plan/errors';

export interface Preview<Input, Value> {
  readonly value: Value | null;
  show(input: Input): void;
  clear(): void;
}

/**
 * An answer that follows the pointer. Only one question is out at a time, as with `answer`, but a late answer is still
 * shown: the pointer seldom rests long enough for a fresh one.
 */
export function preview<Input, Value>(work: (input: Input) => Promise<Value>): Preview<Input, Value> {
  let value = $state.raw<Value | null>(null);
  let waiting: [Input] | null = null;
  let isWorking = false;
  let clearings = 0;

  async function run(): Promise<void> {
    isWorking = true;
    while (waiting) {
      const [[input], before] = [waiting, clearings];
      waiting = null;
      const result = await work(input).catch((error) => {
        // A user's mistake is explained by the gesture itself, once it is made.
        if (!isInputError(error)) console.error(error);
        return null;
      });
      if (before === clearings) value = result;
    }
    isWorking = false;
  }

  return {
    get value() {
      return value;
    },
    show(input) {
      waiting = [input];
      if (!isWorking) void run();
    },
    clear() {
      [value, waiting] = [null, null];
      clearings++;
    },
  };
}
