<!-- @component Any two of the adopted plan and its proposals, on one map and in tables. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import type { ProposalSummary } from '../../../engine/questions/proposals/review';
  import { counted } from '../../../plan/words';
  import PastCalls from '../../past-calls/PastCalls.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import Consequences from './Consequences.svelte';

  const { open, proposals }: { open: string; proposals: ProposalSummary[] } = $props();
  const chosen = $state<{ from?: string; to?: string }>({});
  // A proposal that was chosen may since have been adopted, renamed or deleted.
  const existing = (name?: string): string | undefined =>
    name === '' || proposals.some((one) => one.name === name) ? name : undefined;
  const sides = $derived({ from: existing(chosen.from) ?? '', to: existing(chosen.to) ?? (open || proposals[0].name) });
  const notes = $derived(
    proposals
      .filter(({ name, conflicts }) => conflicts > 0 && Object.values(sides).includes(name))
      .map(({ name, conflicts }) => `This leaves out ${counted(conflicts, 'part')} of “${name}” in conflict.`),
  );
</script>

{#snippet side(key: 'from' | 'to', label: string)}
  <select
    class="grow"
    aria-label={label}
    value={sides[key]}
    onchange={(event) => (chosen[key] = event.currentTarget.value)}
  >
    <option value="">Adopted plan</option>
    {#each proposals as { name } (name)}<option value={name}>{name}</option>{/each}
  </select>
{/snippet}

<Section title="Compare">
  <div class="row">
    {@render side('from', 'Compare from')}
    <ArrowRight />
    {@render side('to', 'Compare to')}
  </div>
  <Notes {notes} />
  <Consequences {...sides} zoom={notes.length === 0} />
</Section>
{#if sides.from !== sides.to}<PastCalls before={sides.from} after={sides.to} />{/if}

<style>
  select {
    text-overflow: ellipsis;
  }
</style>
