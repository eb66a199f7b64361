<!-- @component A number that is kept in the URL. Blank is none. -->
<script lang="ts">
  import { route } from '../../state/route.svelte';

  const { label, param, placeholder, max }: { label: string; param: string; placeholder: string; max?: number } =
    $props();
</script>

<label class="field">
  <span>{label}</span>
  <input
    type="number"
    min="0"
    step="any"
    {max}
    {placeholder}
    value={route.params[param] ?? ''}
    onchange={({ currentTarget }) => currentTarget.reportValidity() && route.set({ [param]: currentTarget.value })}
  />
</label>
