import type { PolicyPath } from '../../../plan/policy/change';
import { session } from '../../state/session.svelte';

/** Sets one value of the policy, or with `undefined` removes it. False when it was refused. */
export type SetValue = (path: PolicyPath, value: unknown) => Promise<boolean>;

/** `what` names the undo step. */
export function setterFor(what: string): SetValue {
  return (path, value) => session.perform('settings.changePolicy', what, path, value);
}

export function valueAt(root: unknown, path: PolicyPath): unknown {
  return path.reduce((value, key) => (value as Record<string | number, unknown> | undefined)?.[key], root);
}
