<script lang="ts">
  import { lengthSource } from '../../../analysis/transfers/words';
  import Notes from '../../ui/Notes.svelte';
  import type { Length } from './length.svelte';

  const { length }: { length: Length } = $props();
  const expected = $derived(length.expected.value);

  function change({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.reportValidity()) length.set(input.value === '' ? undefined : input.valueAsNumber);
  }
</script>

<Notes problem notes={length.expected.error ? [length.expected.error] : []} />
<p class="small">
  <label>
    Units back in
    <input
      type="number"
      aria-label="Minutes until the units are back"
      min="1"
      max="10080"
      value={length.own ?? expected?.minutes}
      onchange={change}
    />
    minutes,
  </label>
  {#if length.own !== undefined}
    as you said. <button class="link" onclick={() => length.set(undefined)}>
      Use the expected {expected?.minutes}
    </button>
  {:else if expected}<span class="soft">{lengthSource(expected)}.</span>{/if}
</p>

<style>
  input {
    width: 4.6rem;
    min-height: 1.7rem;
    padding-block: 0;
  }
</style>
