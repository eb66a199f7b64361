<!-- @component One question about a layer, with the likeliest answer chosen and what each answer would do. -->
<script lang="ts">
  import type { LayerChoice, Question } from '../../../engine/files';

  const { question, onanswer }: { question: Question; onanswer: (choice: LayerChoice) => void } = $props();
  const { text, options, chosen, state } = $derived(question);
  const name = $props.id();
  /** More answers than this are a list to pick from. */
  const MOST_IN_SIGHT = 4;
  const inSight = $derived(options.length > MOST_IN_SIGHT ? options.slice(0, 1) : options);
</script>

<fieldset class="stack {state}">
  <legend>{text}</legend>
  {#each inSight as { label, effect, choice }, i (i)}
    <label>
      <input type="radio" {name} checked={i === chosen} onchange={() => onanswer(choice)} />
      <span>
        {label}{#if effect}<span class="soft small effect">{effect}</span>{/if}
      </span>
    </label>
  {/each}
  {#if inSight.length < options.length}
    <select
      aria-label="Another answer"
      onchange={({ currentTarget }) => onanswer(options[currentTarget.selectedIndex].choice)}
    >
      <option>No, it is otherwise…</option>
      {#each options.slice(1) as { label }, i (i)}<option>{label}</option>{/each}
    </select>
  {/if}
  {#if state === 'stops'}
    <div><button class="button primary" onclick={() => onanswer(options[chosen].choice)}>Use this answer</button></div>
  {/if}
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: var(--space-3);
    border: 0;
    border-left: 3px solid var(--accent);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .stops {
    border-color: var(--danger);
  }
  .answered {
    border-color: var(--line-strong);
  }
  legend {
    float: left;
    padding: 0;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  label {
    display: flex;
    gap: var(--space-2);
    align-items: baseline;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  input {
    flex: none;
    translate: 0 0.15em;
  }
  .effect {
    display: block;
  }
</style>
