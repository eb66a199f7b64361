const TAB_LOCK = 'boxcard-tab';

/** The copy of the app that the browser keeps for use with no network. */
class Offline {
  isReady = $state(false);
  /** A newer version, which starts by itself once every tab is closed. */
  update = $state.raw<ServiceWorker | null>(null);

  /** It downloads the whole app, so it waits until the first screen is up. */
  async keep(): Promise<void> {
    if (!import.meta.env.PROD || !navigator.serviceWorker) return;
    void navigator.locks.request(TAB_LOCK, { mode: 'shared' }, () => new Promise(() => undefined));
    // Private windows refuse, and the app then simply needs its host.
    const registration = await navigator.serviceWorker.register('./sw.js').catch(() => null);
    if (!registration) return;
    const look = (): void => {
      this.isReady = registration.active?.state === 'activated';
      this.update = registration.active && registration.waiting;
      for (const worker of [registration.installing, registration.waiting, registration.active]) {
        worker?.addEventListener('statechange', look);
      }
    };
    registration.addEventListener('updatefound', look);
    look();
  }

  /** False when another tab is open: it may hold a working fire, and would lose the files of its version. */
  async updateNow(): Promise<boolean> {
    const { held = [] } = await navigator.locks.query();
    if (held.filter(({ name }) => name === TAB_LOCK).length > 1) return false;
    this.update?.addEventListener(
      'statechange',
      ({ target }) => (target as ServiceWorker).state === 'activated' && location.reload(),
    );
    this.update?.postMessage({ type: 'SKIP_WAITING' });
    return true;
  }
}

export const offline = new Offline();
