<script lang="ts">
  import TrendingUp from '@lucide/svelte/icons/trending-up';
  import X from '@lucide/svelte/icons/x';
  import Consequences from '../../boxes/proposals/Consequences.svelte';
  import PastCalls from '../../past-calls/PastCalls.svelte';
  import { answer } from '../../state/answer.svelte';
  import { hrefTo, route } from '../../state/route.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Section from '../../ui/Section.svelte';
  import { putToolAway } from '../try-what-if';
  import ClosedRoads from './ClosedRoads.svelte';
  import CoverageShift from './CoverageShift.svelte';
  import InHand from './InHand.svelte';
  import ToolButtons from './ToolButtons.svelte';
  import { TOOLS } from './tools/tools';

  const tool = $derived(TOOLS.find(({ id }) => id === route.params.tool));
  const list = answer('proposals.list', () => []);
  const inHand = $derived(list.value?.proposals.find(({ name }) => name === list.value?.open));
  // A station is dragged again and again, so what each drag does stays in sight. The other tools need a clear map.
  const showsConsequences = $derived(!tool || tool.id === 'move-station');
  let top: HTMLElement;

  // A tool, or a proposal that is discarded, takes the focus with it. The keyboard carries on from the top of the panel.
  $effect(() => {
    void [tool, inHand];
    if (document.activeElement === document.body) top.parentElement?.focus();
  });
</script>

<svelte:window onkeydown={(event) => tool && event.key === 'Escape' && !event.defaultPrevented && putToolAway()} />

<div hidden bind:this={top}></div>
{#if tool}
  {#key tool.id}
    <section class="card stack" aria-label={tool.label} tabindex="-1" {@attach (card) => card.focus()}>
      <header class="row">
        <h2 class="grow">{tool.label}</h2>
        <button class="button icon" aria-label="Put this tool away" onclick={putToolAway}><X /></button>
      </header>
      <tool.component />
    </section>
  {/key}
{/if}

{#if inHand}
  {#if showsConsequences}
    <InHand name={inHand.name} steps={inHand.steps} />
    {#if !tool}<CoverageShift />{/if}
    <Consequences zoom={!tool} />
    {#if !tool}<PastCalls />{/if}
  {:else}
    <p class="soft">This is added to the open proposal, “{inHand.name}”.</p>
  {/if}
{:else if !tool}
  <Answered answer={list} waiting="Opening">
    <div class="stack">
      <p class="lead">Try a change, and see who gains, who loses and which cards change.</p>
      <p class="soft">It is kept as a proposal. The adopted plan stays as it is.</p>
    </div>
    <Section title="What if we">
      <div class="tools">
        <ToolButtons kind="button" />
        <a class="button" href={hrefTo('history', { view: 'replay', growth: '20' })}><TrendingUp />Get more calls</a>
      </div>
    </Section>
  </Answered>
{/if}

<ClosedRoads />

<style>
  section {
    gap: var(--space-3);
    outline: none;
  }
  .tools {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }
  .tools :global(.button) {
    justify-content: start;
    min-height: 2.6rem;
    padding: 0 var(--space-2);
    line-height: 1.15;
    white-space: normal;
  }
</style>
