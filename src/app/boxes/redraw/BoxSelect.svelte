<script lang="ts">
  import { session } from '../../state/session.svelte';

  interface Props {
    label: string;
    value: string;
    withSpecial?: boolean;
    without?: readonly string[];
    onchange: (box: string) => void;
  }
  const { label, value, withSpecial = false, without = [], onchange }: Props = $props();
  const boxes = $derived(
    session.plan.boxes.filter(({ id, kind }) => (withSpecial || kind === 'area') && !without.includes(id)),
  );
</script>

<label class="field grow">
  <span>{label}</span>
  <select bind:value={() => value, onchange}>
    <option value="">Choose, or click the map</option>
    {#each boxes as { id, name } (id)}<option value={id}>{id}{name && ` · ${name}`}</option>{/each}
  </select>
</label>
