import type { FeedStatus } from '../../../intake/feed/status';
import type { FeedSnapshot, Folder } from '../../../intake/feed/types';
import type { FeedColumns } from '../../../plan/feed-settings';
import { ask, unlessStopped } from '../../state/engine';
import { session } from '../../state/session.svelte';
import { explain } from '../../state/toasts.svelte';
import { withFeed } from '../state/follow-feed';
import { store } from '../state/store.svelte';

const LOOK_EVERY_MS = 300;

export interface Source {
  board: 'real' | 'practice';
  clock(): number;
  look(columns: FeedColumns): Promise<FeedSnapshot>;
  /** What to say when `look` fails. */
  failure: string;
}

/** Looks at a folder from the page itself. The readers load on first use. */
export async function folderSource(folder: Folder, board: Source['board'], clock: () => number): Promise<Source> {
  const follower = new (await import('../../../intake/feed/follower')).Follower(folder);
  return { board, clock, look: (columns) => follower.look(columns, clock()), failure: 'The folder cannot be read.' };
}

/** Keeps a board current from a source, until it is stopped. */
export class Feed {
  snapshot = $state.raw<FeedSnapshot | null>(null);
  status = $state.raw<FeedStatus | null>(null);
  /** Why the board is not being kept current. */
  failure = $state('');
  /** When the look that is under way began, or null. One that hangs never fails. */
  lookingSince = $state<number | null>(null);
  readonly #source: Source;
  #applied = '';
  #isStopped = false;

  constructor(source: Source) {
    this.#source = source;
    void this.#run();
  }

  stop(): void {
    this.#isStopped = true;
  }

  async #run(): Promise<void> {
    while (!this.#isStopped) {
      this.lookingSince = Date.now();
      const snapshot = await this.#source.look(session.plan.settings.feedColumns).catch(() => null);
      this.lookingSince = null;
      if (!snapshot) this.failure = this.#source.failure;
      else if (snapshot.isLost) this.failure = 'The CAD’s folder is gone, or cannot be read.';
      else this.failure = await this.#take(snapshot).then(() => '', explain);
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
    }
  }

  async #take(snapshot: FeedSnapshot): Promise<void> {
    if (JSON.stringify(snapshot) !== JSON.stringify(this.snapshot)) this.snapshot = snapshot;
    const { calls, reports, newestAt } = snapshot;
    const { revision } = session;
    const key = JSON.stringify([revision, calls, reports]);
    // A folder with nothing in it, as a share that is not yet mounted, does not say that every unit is free.
    if (newestAt === null || key === this.#applied) return;
    const status = await unlessStopped(ask('feed.status', { calls, reports }));
    if (this.#isStopped || revision !== session.revision) return;
    store.follow(this.#source.board, (board) => withFeed(board, status, this.#source.clock()));
    [this.status, this.#applied] = [status, key];
  }
}
