<script lang="ts">
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import { setterFor } from './edit';
  import IncidentTypes from './IncidentTypes.svelte';
  import PolicyField from './PolicyField.svelte';
  import PolicyPart from './PolicyPart.svelte';
  import ResponseTemplate from './ResponseTemplate.svelte';
  import { SECTIONS } from './sections';

  const inUse = answer('dispatch.policy', () => []);
  const isChanged = $derived(Object.keys(session.plan.settings.policy ?? {}).length > 0);

  async function choose(name: string): Promise<void> {
    // The preview's type may not be one of the new policy's.
    if (await session.perform('settings.choosePreset', name)) route.set({ type: '' });
  }
</script>

<Answered answer={inUse} waiting="Reading the policy">
  {#snippet children({ policy, presets })}
    <div class="row">
      <p class="lead grow">This plan dispatches by the {policy.name} policy{isChanged ? ', with your changes' : ''}.</p>
      {#if isChanged}<button class="button" onclick={() => choose(policy.name)}>Drop my changes</button>{/if}
    </div>
    <div class="fields" role="group" aria-label="Presets">
      {#each presets as { name, county, summary } (name)}
        <button
          class="choice card"
          aria-current={name === policy.name}
          onclick={() => name !== policy.name && choose(name)}
        >
          <span><strong>{county}</strong><br /><span class="soft small">{summary}</span></span>
        </button>
      {/each}
    </div>
    <p class="soft small">
      Each preset is our reading of one county's procedures, with our own choices where they are silent. Start from the
      nearest, and change any part. Choosing another preset drops your changes; Undo brings them back.
    </p>
    <div>
      <PolicyPart
        title="Incident types"
        keys={['incidentTypes', 'usualType']}
        about="The flags decide storm responses, waits, pre-alerts and prompts."
      >
        <IncidentTypes {policy} />
      </PolicyPart>
      <PolicyPart
        title="Response template"
        keys={['template']}
        about="This is Boxcard's starting point, not {policy.name}'s. It is used only where neither the box nor the county has a response."
      >
        <ResponseTemplate {policy} />
      </PolicyPart>
      {#each SECTIONS as { title, about, fields } (title)}
        {@const set = setterFor(`the policy on ${title[0].toLowerCase()}${title.slice(1)}`)}
        <PolicyPart {title} {about} keys={fields.map(({ key }) => key.split('.')[0])}>
          <div class="fields">
            {#each fields as field (field.key)}<PolicyField {field} root={policy} {set} />{/each}
          </div>
        </PolicyPart>
      {/each}
    </div>
  {/snippet}
</Answered>

<style>
  .choice {
    align-items: start;
    padding: var(--space-3);
  }
  .choice[aria-current='true'] {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
</style>
