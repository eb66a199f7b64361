<!-- @component One choice from a few, all in sight. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    options: readonly (Value | { value: Value; label: string })[];
    value: Value;
    onchange: (value: Value) => void;
  }
  const { label, options, value, onchange }: Props = $props();
  const name = $props.id();
  const choices = $derived(options.map((one) => (typeof one === 'string' ? { value: one, label: one } : one)));
</script>

<div role="radiogroup" aria-label={label}>
  {#each choices as choice (choice.value)}
    <label>
      <input type="radio" {name} checked={choice.value === value} onchange={() => onchange(choice.value)} />
      {choice.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    min-height: var(--control-height);
    padding: 2px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  label {
    position: relative;
    display: grid;
    flex: auto;
    place-items: center;
    padding: 0.2rem var(--space-2);
    border-radius: calc(var(--radius) - 2px);
    color: var(--ink-soft);
    font-weight: 540;
    white-space: nowrap;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  label:has(:checked) {
    background: var(--surface-chosen);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--ink);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
</style>
