<!-- @component The template's responses, one at a time, as totals by alarm and function. -->
<script lang="ts">
  import { ALARM_LABELS } from '../../../analysis/dispatch/words';
  import { looseKey } from '../../../plan/ids';
  import type { Policy } from '../../../plan/policy';
  import { listed } from '../../../plan/words';
  import { session } from '../../state/session.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import Notes from '../../ui/Notes.svelte';
  import { setterFor } from './edit';
  import { wholeNumberOf } from './field-text';
  import NameAdder from './NameAdder.svelte';

  const { policy }: { policy: Policy } = $props();
  const { template, incidentTypes, usualType } = $derived(policy);
  const set = setterFor('the response template');
  let chosen = $state('');
  let added = $state<string[]>([]);
  const shown = $derived(chosen || incidentTypes.find(({ type }) => type === usualType)?.response);
  const index = $derived(
    Math.max(
      0,
      template.findIndex((one) => one.name === shown),
    ),
  );
  const { name, levels } = $derived(template[index]);
  const functions = $derived([...new Set([...levels.flatMap(({ counts }) => Object.keys(counts)), ...added])]);
  const types = $derived(incidentTypes.filter(({ response }) => response === name).map(({ type }) => type));
  const drops = $derived(
    functions.filter((fn) =>
      levels.some(({ counts }, i) => i > 0 && (counts[fn] ?? 0) < (levels[i - 1].counts[fn] ?? 0)),
    ),
  );

  const assumesHydrants = $derived(
    !levels[0]?.counts.Tanker && incidentTypes.some((one) => one.response === name && one.structureFire),
  );

  async function change(level: number, fn: string, input: HTMLInputElement): Promise<void> {
    const count = (): number | undefined => (input.value.trim() ? wholeNumberOf(input.value) : undefined);
    const done = await attempt(async () => set(['template', index, 'levels', level, 'counts', fn], count()));
    if (!done) input.value = String(levels[level].counts[fn] ?? '');
  }

  async function addFunction(typed: string): Promise<boolean> {
    added.push([...functions, ...session.plan.functions].find((fn) => looseKey(fn) === looseKey(typed)) ?? typed);
    return true;
  }

  async function copy(copyName: string): Promise<boolean> {
    const done = await set(['template', template.length], { name: copyName, levels });
    if (done) chosen = copyName;
    return done;
  }
</script>

<label class="field">
  <span>Response</span>
  <select value={name} onchange={(event) => ([chosen, added] = [event.currentTarget.value, []])}>
    {#each template as one (one.name)}<option>{one.name}</option>{/each}
  </select>
</label>
<p class="small">
  Sent to {listed([...types, ...(index === 0 ? ['any type that is not listed'] : [])], 12) ||
    'no type yet. Choose it under Incident types'}.
  {#if assumesHydrants}Its first alarm has no tanker, so it assumes hydrants. Once hydrants are loaded, tankers are
    added in the boxes that lack them.{/if}
</p>
<table class="table" aria-label="Totals on the incident">
  <thead>
    <tr>
      <th>Totals</th>{#each functions as fn (fn)}<th class="number">{fn}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each levels as { alarm, counts }, level (level)}
      <tr>
        <th>{ALARM_LABELS[alarm]}</th>
        {#each functions as fn (fn)}
          <td class="number">
            <input
              class="number"
              inputmode="numeric"
              aria-label="{ALARM_LABELS[alarm]}, {fn}"
              value={counts[fn] ?? ''}
              onchange={(event) => change(level, fn, event.currentTarget)}
            />
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
<Notes
  notes={drops.length > 0
    ? [`A higher alarm has a lower total of ${listed(drops)}. Counts are totals on the incident, not additions.`]
    : []}
/>
<div class="row">
  <NameAdder label="Another function" onadd={addFunction} />
  <NameAdder label="Copy as a new response" onadd={copy} />
</div>

<style>
  .table td,
  .table th {
    padding: 0.15rem;
  }
  input {
    width: 2.8rem;
  }
</style>
