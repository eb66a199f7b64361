import { host } from './engine';
import { download, readPicked, type PickedFile } from './files';
import { route } from './route.svelte';
import { session } from './session.svelte';
import { attempt } from './toasts.svelte';

export async function saveFileCopy(): Promise<void> {
  await attempt(async () => download(`${session.plan.name}.boxcard`, await host().pack()));
}

export async function saveWithoutCalls(): Promise<void> {
  await attempt(async () => download(`${session.plan.name} without calls.boxcard`, await host().pack(false)));
}

/** A reload must then come back to the new plan, and not to the one that the command serves. */
export function leaveOldPlan(): void {
  history.replaceState(null, '', location.pathname + location.hash);
  route.forget();
}

export async function switchPlan(open: () => Promise<void>): Promise<void> {
  await attempt(async () => {
    await open();
    leaveOldPlan();
    route.go('dispatch');
  });
}

export function openPlanFiles(picked: PickedFile[]): Promise<void> {
  return switchPlan(async () => host().openFiles(await readPicked(picked)));
}
