<!-- @component A number that may be left blank. One that is out of range is refused, and the field says why. -->
<script lang="ts">
  interface Props {
    label: string;
    value: number | undefined;
    /** What blank means. */
    placeholder: string;
    min: number;
    max?: number;
    whole?: boolean;
    onchange: (value: number | undefined) => void;
  }
  const { label, value, placeholder, min, max, whole = false, onchange }: Props = $props();

  function change({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.reportValidity()) onchange(input.value === '' ? undefined : input.valueAsNumber);
  }
</script>

<label class="field">
  <span>{label}</span>
  <input type="number" {min} {max} step={whole ? 1 : 'any'} {placeholder} {value} onchange={change} />
</label>
