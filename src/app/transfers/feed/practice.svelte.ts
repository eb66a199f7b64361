import { firstDispatch } from '../../../intake/feed/practice/calls';
import { practiceFolder } from '../../../intake/feed/practice/folder';
import { localTime } from '../../../intake/feed/read/values';
import { ask } from '../../state/engine';
import { keepTimeBy } from '../state/clock';
import { store } from '../state/store.svelte';
import { Feed, folderSource } from './feed.svelte';

export const SPEEDS = [1, 10, 60, 300];

/** Plays a busy day of the history as a CAD would have written it, on a board of its own. */
class Practice {
  feed = $state.raw<Feed | null>(null);
  speed = $state(60);
  isPaused = $state(false);
  /** When each call is first dispatched, when the largest is, and when the last unit clears. */
  day = $state.raw({ calls: [] as number[], largestAt: 0, endsAt: 0 });
  /** The practice's time, and the real time, when the pace last changed. */
  #mark = $state.raw({ time: 0, real: 0 });

  readonly time = (): number => {
    const { time, real } = this.#mark;
    return Math.min(this.day.endsAt, time + (this.isPaused ? 0 : (Date.now() - real) * this.speed));
  };

  async start(): Promise<void> {
    const day = await ask('feed.practiceDay');
    const source = await folderSource(practiceFolder(day, this.time), 'practice', this.time);
    const ends = day.calls.flatMap(({ runs }) => runs.map(({ cleared }) => cleared));
    const calls = day.calls.map((call) => localTime(firstDispatch(call))).sort((a, b) => a - b);
    this.feed?.stop();
    this.day = { calls, largestAt: localTime(day.largestAt), endsAt: localTime(Math.max(...ends)) };
    [this.#mark, this.isPaused] = [{ time: calls[0], real: Date.now() }, false];
    keepTimeBy(this.time);
    store.practise(true);
    this.feed = new Feed(source);
  }

  setPace(speed: number, isPaused: boolean): void {
    this.skipTo(this.time());
    [this.speed, this.isPaused] = [speed, isPaused];
  }

  /** Never back, since a CAD's files are not unwritten. */
  skipTo(time: number): void {
    this.#mark = { time: Math.max(time, this.time()), real: Date.now() };
  }

  end(): void {
    this.feed?.stop();
    this.feed = null;
    keepTimeBy(null);
    store.practise(false);
  }
}

export const practice = new Practice();
