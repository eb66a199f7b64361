<!-- @component One question about a layer, with the likeliest answer chosen and what each answer would do. -->
<script lang="ts">
  import type { LayerChoice, Question } from '../../../engine/files';

  const { question, onanswer }: { question: Question; onanswer: (choice: LayerChoice) => void } = $props();
  const { text, options, chosen, state } = $derived(question);
  const name = $props.id();
  /** More answers than this are a list to pick from. */
  const MOST_IN_SIGHT = 4;
  const inSight = $derived(options.length > MOST_IN_SIGHT ? options.filter((_, i) => i < 2 || i === chosen) : options);
  const others = $derived(options.filter((option) => !inSight.includes(option)));
</script>

<fieldset class="stack {state}">
  <legend>{text}</legend>
  {#each inSight as option (option.label)}
    {@const { label, effect, choice } = option}
    <label>
      <input type="radio" {name} checked={option === options[chosen]} onchange={() => onanswer(choice)} />
      <span>
        {label}{#if effect}<span class="soft small effect">{effect}</span>{/if}
      </span>
    </label>
  {/each}
  {#if others.length > 0}
    <select
      aria-label="Another answer"
      onchange={({ currentTarget }) => {
        onanswer(others[currentTarget.selectedIndex - 1].choice);
        currentTarget.selectedIndex = 0;
      }}
    >
      <option>Another answer…</option>
      {#each others as { label }, i (i)}<option>{label}</option>{/each}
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
