<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ProposalSummary } from '../../../engine/questions/proposals/review';
  import { counted } from '../../../plan/words';
  import { openProposal } from '../../state/proposal-actions';
  import Section from '../../ui/Section.svelte';

  const { open, proposals, children }: { open: string; proposals: ProposalSummary[]; children: Snippet } = $props();
</script>

<div class="screen-only">
  <Section title="All proposals">
    <ul aria-label="Proposals">
      {#each proposals as { name, steps, conflicts } (name)}
        <li>
          <button class="choice" aria-current={name === open} onclick={() => name !== open && openProposal(name)}>
            <strong class="grow clip">{name}</strong>
            {#if conflicts > 0}<span class="badge danger">{counted(conflicts, 'conflict')}</span>{/if}
            {#if name === open}<span class="badge accent">Open</span>{/if}
            <span class="soft small">{counted(steps.length, 'step')}</span>
          </button>
        </li>
      {/each}
    </ul>
    {@render children()}
  </Section>
</div>
