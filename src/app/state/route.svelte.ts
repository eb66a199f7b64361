export type Params = Readonly<Record<string, string | undefined>>;

const HOME = 'dispatch';

export function hrefTo(workspace: string, params: Params = {}): string {
  const query = Object.entries(params)
    .flatMap(([name, value]) => (value ? `${name}=${encodeURIComponent(value)}` : []))
    .join('&');
  return `#/${workspace}${query && `?${query}`}`;
}

/** The workspace and its selection, kept in the URL: `#/boxes?box=7-1-1`. */
class Route {
  workspace = $state(HOME);
  params = $state.raw<Params>({});
  /** Each workspace is found as it was left. */
  #left = $state.raw<Record<string, Params>>({});

  constructor() {
    this.#read();
    addEventListener('hashchange', () => this.#read());
  }

  /** A step that the browser's Back button retraces. */
  go(workspace: string, params: Params = {}): void {
    location.hash = hrefTo(workspace, params);
    this.#read();
  }

  /** Changes the selection within the workspace, as a step. A blank value removes its name. */
  select(params: Params): void {
    this.go(this.workspace, { ...this.params, ...params });
  }

  /** The same for an option, which is not worth a step of its own. */
  set(params: Params): void {
    history.replaceState(null, '', hrefTo(this.workspace, { ...this.params, ...params }));
    this.#read();
  }

  /** A link that changes the selection within the workspace. */
  hrefWith(params: Params): string {
    return hrefTo(this.workspace, { ...this.params, ...params });
  }

  hrefBackTo(workspace: string): string {
    return hrefTo(workspace, this.#left[workspace]);
  }

  /** Selections mean nothing in another plan. */
  forget(): void {
    this.#left = {};
  }

  #read(): void {
    const [path, query = ''] = location.hash.replace(/^#\/?/, '').split('?');
    this.workspace = path || HOME;
    this.params = Object.fromEntries(new URLSearchParams(query));
    this.#left = { ...this.#left, [this.workspace]: this.params };
  }
}

export const route = new Route();
