<!-- @component The county's cards that skip a much closer unit, worst first, and those that are too short. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { CardAudit } from '../../../analysis/cards/types';
  import { auditText, MUCH_CLOSER_MILES, shortText, skipText } from '../../../analysis/cards/words';
  import { formatCount } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { downloadCsv } from '../../state/files';
  import { lights } from '../../state/hover.svelte';
  import { route } from '../../state/route.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Spinner from '../../ui/Spinner.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';

  const miles = $derived(Number(route.params.closer) > 0 ? Number(route.params.closer) : MUCH_CLOSER_MILES);
  const kind = $derived(route.params.faults === 'short' ? 'short' : 'skips');
  const audit = answer('cards.audit', () => [{}, miles]);

  function findingsOf({
    skips,
    short,
  }: CardAudit): Record<typeof kind, { box: string; card: string; function: string; text: string; badge: string }[]> {
    return {
      skips: skips.map((one) => ({
        ...one,
        text: skipText(one),
        badge: one.milesCloser === null ? 'No route' : `${one.milesCloser.toFixed(1)} mi`,
      })),
      short: short.map((one) => ({ ...one, text: shortText(one), badge: `${one.listed} of ${one.advised}` })),
    };
  }
  const findings = $derived(audit.value && findingsOf(audit.value));

  function save(): void {
    const rows = Object.entries(findings ?? {}).flatMap(([name, own]) =>
      own.map((one) => [name, one.box, one.card, one.function, one.text]),
    );
    downloadCsv('Run card audit', ['finding', 'box', 'card', 'function', 'message'], rows);
  }
</script>

{#if audit.error}
  <Notes problem notes={[audit.error]} />
{:else if !audit.value || !findings}
  <Spinner text="Auditing the run cards" />
{:else if audit.value.cards === 0}
  <p class="lead">Every box is in mileage order, so there is nothing to audit.</p>
  <p class="soft">Click a box to reorder its units, or drop a chief’s Excel forms here.</p>
{:else}
  <p class="lead">{auditText(audit.value)}</p>
  <Segmented
    label="Findings"
    options={[
      { value: 'skips', label: `Skip a closer unit (${formatCount(findings.skips.length)})` },
      { value: 'short', label: `Too short (${formatCount(findings.short.length)})` },
    ]}
    value={kind}
    onchange={(faults) => route.set({ faults })}
  />
  {#if findings[kind].length === 0}<p class="soft">None.</p>{/if}
  <VirtualList items={findings[kind]} label="Audit findings" rowHeight={4.5}>
    {#snippet children({ box, card, function: fn, text, badge })}
      <a class="choice" href={route.hrefWith({ box, card, function: fn })} {@attach lights(`box:${box}`)}>
        <span class="grow">
          <span class="row">
            <span class="grow clip"><strong>Box {box}</strong> <span class="soft">{card}, {fn}</span></span>
            <span class="badge caution">{badge}</span>
          </span>
          <span class="small text">{text}</span>
        </span>
      </a>
    {/snippet}
  </VirtualList>
  <div class="row" aria-busy={audit.loading}>
    <label class="row grow">
      Much closer is
      <input
        type="number"
        min="0.1"
        step="0.1"
        value={miles}
        onchange={(event) => route.set({ closer: event.currentTarget.value })}
      />
      miles
    </label>
    <button class="button" onclick={save}><Download />CSV</button>
  </div>
{/if}

<style>
  a {
    border-bottom: 1px solid var(--line);
    border-radius: 0;
  }
  .text {
    display: block;
    max-height: 2.9em;
    overflow: hidden;
  }
  input {
    width: 4.5rem;
  }
</style>
