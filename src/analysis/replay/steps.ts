import { stage } from '../../cache/stage';
import type { Steps } from './types';

/** For a caller that shows no progress. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** One part of a longer work, whose shares run from `from` to `to`. */
export function* part<Result>(steps: Steps<Result>, from: number, to: number, text = ''): Steps<Result> {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    yield [text || next.value[0], from + (to - from) * next.value[1]];
  }
}

/** As `stage`, for work in steps. Work that was given up is not kept. */
export function keptSteps<Inputs extends unknown[], Result>(
  work: (...inputs: Inputs) => Steps<Result>,
  keep = 2,
): (...inputs: Inputs) => Steps<Result> {
  const placeFor = stage<Inputs, { result?: Result }>(() => ({}), keep);
  return function* (...inputs) {
    const place = placeFor(...inputs);
    return (place.result ??= yield* work(...inputs));
  };
}
