<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { host } from '../../state/engine';
  import { saveFileCopy, switchPlan } from '../../state/plan-actions';
  import { session } from '../../state/session.svelte';
  import { attempt, toasts } from '../../state/toasts.svelte';
  import type { StoredPlan, StoredVersion } from '../../storage/database';
  import { dateTimeText } from '../../ui/format';
  import Section from '../../ui/Section.svelte';

  let versions = $state.raw<StoredVersion[]>([]);
  let others = $state.raw<StoredPlan[]>([]);

  async function refresh(): Promise<void> {
    versions = await host().versions();
    others = (await host().savedPlans()).filter(({ id }) => id !== session.planId);
  }

  $effect(() => {
    if (session.save.status !== 'saving') void refresh();
  });

  async function restore(version: StoredVersion): Promise<void> {
    await host().restore(version);
    toasts.tell(`Restored the version of ${dateTimeText(version.savedAt)}. The later ones are kept.`);
  }

  async function remove(plan: StoredPlan): Promise<void> {
    await host().removeSaved(plan.id);
    await refresh();
    toasts.tell(`Removed ${plan.name}.`, { label: 'Undo', run: () => void host().bringBack(plan).then(refresh) });
  }
</script>

<Section title="Keep a copy">
  <p class="row">
    <span class="grow">
      Every edit is saved in this browser. Clearing the browser’s data would erase it, so keep a file too.
    </span>
    <button class="button primary" onclick={saveFileCopy}><Download />Save a .boxcard file</button>
  </p>
</Section>
<Section title="Earlier versions">
  {#if versions.length === 0}<p class="soft">Versions appear here as you edit.</p>{/if}
  <table class="table">
    <tbody>
      {#each versions as version, i (version.id)}
        <tr>
          <td>{dateTimeText(version.savedAt)}</td>
          <td class="soft">{version.label}</td>
          <td class="number">
            {#if i === 0}<span class="badge">Open now</span>
            {:else}<button class="button small" onclick={() => attempt(() => restore(version))}>Restore</button>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</Section>
{#if others.length > 0}
  <Section title="Other plans in this browser">
    {#each others as plan (plan.id)}
      <p class="row">
        <span class="grow clip">{plan.name} <span class="soft small">{dateTimeText(plan.savedAt)}</span></span>
        <button class="button small" onclick={() => switchPlan(() => host().openSaved(plan.id))}>Open</button>
        <button class="button small" onclick={() => attempt(() => remove(plan))}>Remove</button>
      </p>
    {/each}
  </Section>
{/if}
