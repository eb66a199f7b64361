<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Policy } from '../../../plan/policy';
  import { TYPE_CLASSES, TYPE_FLAGS } from '../../../plan/policy/classes';
  import { setterFor } from './edit';
  import NameAdder from './NameAdder.svelte';

  const { policy }: { policy: Policy } = $props();
  const { incidentTypes, template, usualType } = $derived(policy);
  const set = setterFor('the incident types');
  const flagName = (flag: keyof typeof TYPE_CLASSES): string => TYPE_CLASSES[flag].replace('any ', '');
  // Left unsaid, a risk to life would be presumed again from the type's name.
  const unticked = (flag: keyof typeof TYPE_CLASSES): false | undefined => (flag === 'lifeAtRisk' ? false : undefined);
</script>

<div class="stack">
  <label class="row">
    Usual structure fire
    <select value={usualType} onchange={(event) => set(['usualType'], event.currentTarget.value)}>
      {#each incidentTypes.filter((one) => one.structureFire || one.type === usualType) as { type } (type)}<option>
          {type}
        </option>{/each}
    </select>
  </label>
  <NameAdder
    label="New incident type"
    onadd={(name) =>
      set(['incidentTypes', incidentTypes.length], { type: name.toUpperCase(), response: template[0].name })}
  />
</div>
<table class="table small" aria-label="Incident types">
  <thead>
    <tr>
      <th>Type</th><th>Template response</th>
      {#each TYPE_FLAGS as flag (flag)}<th class="flag"><span>{flagName(flag)}</span></th>{/each}
      <th><span class="unseen">Remove</span></th>
    </tr>
  </thead>
  <tbody>
    {#each incidentTypes as one, i (one.type)}
      <tr>
        <th>{one.type}</th>
        <td>
          <select
            aria-label="Response to {one.type}"
            value={one.response}
            onchange={(event) => set(['incidentTypes', i, 'response'], event.currentTarget.value)}
          >
            {#each template as { name } (name)}<option>{name}</option>{/each}
          </select>
        </td>
        {#each TYPE_FLAGS as flag (flag)}
          <td class="flag">
            <input
              type="checkbox"
              aria-label="{one.type}: {flagName(flag)}"
              checked={one[flag]}
              onchange={async ({ currentTarget: box }) =>
                (await set(['incidentTypes', i, flag], box.checked || unticked(flag))) || (box.checked = !box.checked)}
            />
          </td>
        {/each}
        <td>
          <button
            class="button icon small"
            aria-label="Remove {one.type}"
            onclick={() => set(['incidentTypes', i], undefined)}
          >
            <Trash />
          </button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  thead {
    position: sticky;
    top: calc(-1 * var(--space-4));
    background: var(--surface);
  }
  .table th,
  .table td {
    padding: 0.15rem;
    vertical-align: middle;
  }
  .table thead th {
    vertical-align: bottom;
  }
  .flag span {
    writing-mode: vertical-rl;
    white-space: nowrap;
    rotate: 180deg;
  }
  td select {
    --control-height: 1.7rem;
    width: 10rem;
    padding-block: 0;
  }
</style>
