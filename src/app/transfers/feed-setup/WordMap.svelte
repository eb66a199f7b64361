<!-- @component Some of the CAD's words, each with what it means in the plan. -->
<script lang="ts">
  import type { Choice } from '../../ui/choices';
  import Picker from '../../ui/Picker.svelte';
  import Section from '../../ui/Section.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';

  interface Props {
    title: string;
    words: string[];
    mapped: Readonly<Record<string, string>>;
    choices: readonly Choice[];
    /** A word can be none of ours, which is kept as a blank. */
    hasNone?: boolean;
    onchoose: (theirs: string, ours: string) => void;
  }
  const { title, words, mapped, choices, hasNone = false, onchoose }: Props = $props();
  /** The picker's own blank means that nothing is chosen. */
  const NONE = { value: '\n', label: 'None of ours' };
  const offered = $derived(hasNone ? [NONE, ...choices] : choices);
  const valueOf = (word: string): string => (Object.hasOwn(mapped, word) ? mapped[word] || NONE.value : '');

  function choose(word: string, value: string): void {
    if (value && value !== valueOf(word)) onchoose(word, value === NONE.value ? '' : value);
  }
</script>

{#if words.length > 0}
  <Section {title}>
    <VirtualList items={words} label={title}>
      {#snippet children(word)}
        <div class="row">
          <strong class="clip" title={word}>{word || '(blank)'}</strong>
          <Picker
            label="What {word || 'a blank'} means"
            placeholder="Not known"
            choices={offered}
            bind:value={() => valueOf(word), (value) => choose(word, value)}
          />
        </div>
      {/snippet}
    </VirtualList>
  </Section>
{/if}

<style>
  div {
    padding: 0.2rem;
  }
  strong {
    flex: 0 0 40%;
  }
</style>
