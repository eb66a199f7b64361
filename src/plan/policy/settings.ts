export interface PolicySettings {
  /** The name of the county policy in use. */
  readonly preset: string;
}

export const POLICY_DEFAULTS: PolicySettings = { preset: 'Lancaster' };
