<!-- @component A list whose choice is kept in the URL. The first option is the blank one. -->
<script lang="ts">
  import { route } from '../state/route.svelte';

  const { label, param, options }: { label: string; param: string; options: [value: string, name: string][] } =
    $props();
  const chosen = $derived(route.params[param] ?? '');
</script>

<label class="field">
  <span>{label}</span>
  <select onchange={(event) => route.set({ [param]: event.currentTarget.value })}>
    {#each options as [value, name] (value)}<option {value} selected={value === chosen}>{name}</option>{/each}
    {#if !options.some(([value]) => value === chosen)}<option selected>{chosen}</option>{/if}
  </select>
</label>
