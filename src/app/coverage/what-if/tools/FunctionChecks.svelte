<script lang="ts">
  let {
    legend,
    functions,
    chosen = $bindable(),
  }: { legend: string; functions: readonly string[]; chosen: string[] } = $props();
</script>

<fieldset>
  <legend class="soft small">{legend}</legend>
  {#each functions as fn (fn)}
    <label class="row"><input type="checkbox" value={fn} bind:group={chosen} />{fn}</label>
  {/each}
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(6.5rem, 1fr));
    gap: var(--space-1);
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 var(--space-1);
    font-weight: 540;
  }
  label {
    gap: var(--space-1);
  }
</style>
