import { SERVED_FEED } from '../../../engine/hosting';
import { staleText } from '../../../intake/feed/words';
import { readPreference, writePreference } from '../../state/preferences';
import { session } from '../../state/session.svelte';
import { toasts } from '../../state/toasts.svelte';
import { realNow } from '../state/clock';
import { chooseFolder, folderOf, keepFolder, keptFolder, type ChosenFolder } from './chosen-folder';
import { Feed, folderSource, type Source } from './feed.svelte';

const WATCHING = 'watches-feed';
const LONGEST_LOOK_MS = 10_000;

const SERVER: Source = {
  board: 'real',
  clock: () => Date.now(),
  failure: 'The boxcard command that watches the folder does not answer. Start it again, with --feed.',
  async look(columns) {
    const query = new URLSearchParams(Object.entries(columns));
    const response = await fetch(`${SERVED_FEED.path}?${query}`, {
      cache: 'no-store',
      signal: AbortSignal.timeout(3 * LONGEST_LOOK_MS),
    });
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return response.json();
  },
};

/** The real CAD feed: the command's folder, else one that this browser watches. */
class Live {
  readonly isServed = new URLSearchParams(location.search).has(SERVED_FEED.key);
  feed = $state.raw<Feed | null>(null);
  folder = $state.raw<ChosenFolder | null>(null);
  /** After a restart, a browser may want a click before it reads the folder again. */
  needsPermission = $state(false);

  /** Why the board cannot be trusted to be current, or blank. */
  readonly trouble = $derived.by(() => {
    const { feed } = this;
    if (this.needsPermission)
      return 'The CAD feed is lost. The browser needs your permission to read its folder again.';
    if (!feed) return '';
    if (feed.failure) return `The CAD feed is lost. ${feed.failure}`;
    const present = realNow();
    if (present - (feed.lookingSince ?? present) > LONGEST_LOOK_MS)
      return 'The CAD feed is lost. Its folder does not answer.';
    return feed.snapshot ? staleText(feed.snapshot, session.plan.settings.feedStaleMinutes, present) : '';
  });

  /** Once a plan is open. */
  async start(): Promise<void> {
    if (this.feed) return;
    if (this.isServed) this.feed = new Feed(SERVER);
    else if (readPreference(WATCHING) === 'yes') {
      const folder = await keptFolder().catch(() => null);
      if (folder) await this.#watch(folder);
      else toasts.warn('The browser has forgotten the CAD’s folder. Choose it again, under Transfers, CAD feed.');
    }
  }

  async choose(): Promise<void> {
    const folder = await chooseFolder();
    if (!folder) return;
    await this.#watch(folder);
    const isKept = await keepFolder(folder).then(
      () => writePreference(WATCHING, 'yes'),
      () => false,
    );
    if (!isKept) toasts.warn('This browser is not storing the folder, so choose it again after a reload.');
  }

  async allow(): Promise<void> {
    const { folder } = this;
    if ((await folder?.requestPermission({ mode: 'read' })) === 'granted' && folder) await this.#watch(folder);
  }

  async stop(): Promise<void> {
    this.feed?.stop();
    [this.feed, this.folder, this.needsPermission] = [null, null, false];
    writePreference(WATCHING, '');
    await keepFolder(null).catch(() => undefined);
  }

  async #watch(folder: ChosenFolder): Promise<void> {
    const isAllowed = (await folder.queryPermission({ mode: 'read' })) === 'granted';
    const source = isAllowed && (await folderSource(folderOf(folder), 'real', () => Date.now()));
    this.feed?.stop();
    [this.feed, this.folder, this.needsPermission] = [source ? new Feed(source) : null, folder, !isAllowed];
  }
}

export const live = new Live();
