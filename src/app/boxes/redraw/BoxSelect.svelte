<script lang="ts">
  import { session } from '../../state/session.svelte';
  import Picker from '../../ui/Picker.svelte';
  import { boxChoices } from '../../ui/plan-choices';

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
  <Picker
    {label}
    placeholder="Choose, or click the map"
    choices={boxChoices(boxes)}
    bind:value={() => value, onchange}
  />
</label>
