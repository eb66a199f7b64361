<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { onDestroy } from 'svelte';
  import type { CoverageQuestion } from '../../../analysis/coverage/types';
  import { HYDRANT_STANDARD, STANDARDS, usualStandards, type StandardChoice } from '../../../plan/standards/standards';
  import { answer } from '../../state/answer.svelte';
  import { ask } from '../../state/engine';
  import { download } from '../../state/files';
  import { session } from '../../state/session.svelte';
  import { attempt } from '../../state/toasts.svelte';
  import Progress from '../../ui/Progress.svelte';
  import Section from '../../ui/Section.svelte';
  import AreaField from './AreaField.svelte';
  import BandRoads from './BandRoads.svelte';
  import ConditionFields from './ConditionFields.svelte';
  import { chosenConditions } from './question';
  import WeighField from './WeighField.svelte';

  const offered = $derived(usualStandards(session.plan.rowCounts.hydrants > 0));
  const titleOf = (id: StandardChoice): string => (id === HYDRANT_STANDARD.id ? HYDRANT_STANDARD : STANDARDS[id]).title;
  let standards = $state([...usualStandards(session.plan.rowCounts.hydrants > 0)]);
  /** Null when no report is being made. Cancelling drops it, which the loop sees after its present step. */
  let job = $state<{ text: string; share: number } | null>(null);
  let made = $state.raw<{ title: string; findings: string[] } | null>(null);
  /** The first map of the report that was made. Any sooner, the engine would be kept from the report by a review. */
  let mapped = $state.raw<CoverageQuestion | null>(null);
  const verdict = answer('coverage.verdict', () => mapped && [mapped]);

  async function make(): Promise<void> {
    const question = { ...chosenConditions(), standards: offered.filter((id) => standards.includes(id)) };
    [job, made, mapped] = [{ text: '', share: 0 }, null, null];
    const mine = job;
    const steps = question.standards.length + 2;
    await attempt(async () => {
      for (const [i, id] of question.standards.entries()) {
        Object.assign(mine, { text: `Measuring ${titleOf(id)}`, share: i / steps });
        await ask('coverage.prepareReport', question, id);
        if (job !== mine) return;
      }
      Object.assign(mine, { text: 'Drawing the pages', share: 1 - 2 / steps });
      const { title, findings, firstMap, bytes } = await ask('coverage.reportPdf', question);
      if (job !== mine) return;
      download(`${title}.pdf`, bytes);
      [made, mapped] = [{ title, findings }, firstMap];
    });
    if (job === mine) job = null;
  }

  onDestroy(() => (job = null));
</script>

<div class="stack">
  <p class="lead">A report for a board or a council.</p>
  <p class="soft">
    One PDF in plain words: the findings first, then a map for each standard, tables, mutual aid, and what is assumed.
  </p>
</div>
<div class="fields"><AreaField /><WeighField /></div>
{#if mapped && verdict.value}<BandRoads question={mapped} verdict={verdict.value} focused={false} />{/if}
{#if job}
  <Progress text={job.text} share={job.share} oncancel={() => (job = null)} />
{:else}
  <button class="button primary" disabled={standards.length === 0} onclick={make}><FileText />Make the report</button>
{/if}
{#if made}
  <div class="card stack" role="status">
    <strong>Saved: {made.title}.pdf</strong>
    {#each made.findings as finding (finding)}<p class="small">{finding}</p>{/each}
  </div>
{/if}
<Section title="Standards to report on">
  {#each offered as id (id)}
    <label class="row"><input type="checkbox" value={id} bind:group={standards} />{titleOf(id)}</label>
  {/each}
  <p class="small soft">NFPA 1710 is for career departments, and NFPA 1720 for volunteers.</p>
</Section>
<Section title="Settings"><ConditionFields weighs={false} /></Section>
