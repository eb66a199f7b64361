import type { PolicyRules } from './schema';

export interface PolicySettings {
  /** The name of the county policy in use. */
  readonly preset: string;
  /** The parts of it that the user has changed. */
  readonly policy: Readonly<Partial<PolicyRules>>;
}

export const POLICY_DEFAULTS: PolicySettings = { preset: 'Lancaster', policy: {} };
