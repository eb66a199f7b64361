<script lang="ts">
  import type { Adoption } from '../../../plan/types';
  import Section from '../../ui/Section.svelte';

  const { adoptions }: { adoptions: readonly Adoption[] } = $props();

  const dayText = (day: string): string =>
    new Date(day).toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' });
</script>

{#if adoptions.length > 0}
  <Section title="Adopted">
    <table class="table" aria-label="Adopted proposals">
      <thead><tr><th>Proposal</th><th class="number">Effective</th></tr></thead>
      <tbody>
        {#each adoptions.toReversed() as { name, note, steps, effective }, i (i)}
          <tr>
            <td>
              <details>
                <summary>{name}</summary>
                <p>{note}</p>
                <p class="soft small">{steps.join('; ')}</p>
              </details>
            </td>
            <td class="number">{dayText(effective)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Section>
{/if}

<style>
  details {
    overflow-wrap: anywhere;
  }
</style>
