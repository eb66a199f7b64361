<script lang="ts">
  import { answer } from '../../state/answer.svelte';
  import { areaParam, choose, chosenConditions } from './question';

  const choices = answer('coverage.choices', () => []);
  const { area } = $derived(chosenConditions());
  const groups = $derived([
    {
      label: 'Municipalities',
      options: (choices.value?.municipalities ?? []).map((id) => ({
        value: areaParam({ kind: 'municipality', id }),
        name: id,
      })),
    },
    {
      label: 'Agencies',
      options: (choices.value?.agencies ?? []).map(({ id, name }) => ({
        value: areaParam({ kind: 'agency', id }),
        name,
      })),
    },
  ]);
  const value = $derived(area ? areaParam(area) : '');
  const isListed = $derived(groups.some(({ options }) => options.some((option) => option.value === value)));
</script>

<label class="field">
  <span>Area</span>
  <select onchange={(event) => choose({ area: event.currentTarget.value })}>
    <option value="" selected={!area}>Whole county</option>
    {#if area && !isListed}<option {value} selected>{area.kind === 'box' ? 'Box ' : ''}{area.id}</option>{/if}
    {#each groups.filter(({ options }) => options.length > 0) as { label, options } (label)}
      <optgroup {label}>
        {#each options as option (option.value)}
          <option value={option.value} selected={option.value === value}>{option.name}</option>
        {/each}
      </optgroup>
    {/each}
  </select>
</label>
