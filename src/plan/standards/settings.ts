export interface StandardSettings {
  /** The figures of the coverage standards that the user has changed. */
  readonly standards: Readonly<Record<string, number>>;
}

export const STANDARD_DEFAULTS: StandardSettings = { standards: {} };
