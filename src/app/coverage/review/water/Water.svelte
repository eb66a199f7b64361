<script lang="ts">
  import Droplets from '@lucide/svelte/icons/droplets';
  import { shareWords } from '../../../../analysis/coverage/words';
  import { hauledWords, shortWords } from '../../../../analysis/water/words';
  import { AREA_KINDS } from '../../../../county/demand/types';
  import { amountText } from '../../../../county/demand/words';
  import { gpmText, NO_HYDRANTS } from '../../../../county/water/words';
  import { WATER_FIGURES } from '../../../../plan/standards/figures';
  import { answer } from '../../../state/answer.svelte';
  import { hrefTo, route } from '../../../state/route.svelte';
  import { session } from '../../../state/session.svelte';
  import Answered from '../../../ui/Answered.svelte';
  import Empty from '../../../ui/Empty.svelte';
  import Facts from '../../../ui/Facts.svelte';
  import Section from '../../../ui/Section.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import AreaField from '../AreaField.svelte';
  import Assumptions from '../Assumptions.svelte';
  import ConditionFields from '../ConditionFields.svelte';
  import Figures from '../Figures.svelte';
  import { choose, chosenConditions } from '../question';
  import WaterAreas from './WaterAreas.svelte';
  import WaterMap from './WaterMap.svelte';

  const LISTS = [
    { value: 'box', label: 'Boxes' },
    { value: 'municipality', label: 'Municipalities' },
    { value: 'agency', label: 'Agencies' },
  ];
  const hasHydrants = $derived(session.plan.rowCounts.hydrants > 0);
  const conditions = $derived(chosenConditions());
  const kind = $derived(AREA_KINDS.find((one) => one === route.params.list) ?? 'box');
  const review = answer('water.verdict', () => (hasHydrants ? [conditions] : null));
</script>

{#if hasHydrants}
  <div class="fields"><AreaField /></div>
  <Answered answer={review} waiting="Laying hose and timing the tankers">
    {#snippet children(verdict)}
      <WaterMap {conditions} {verdict} />
      <div class="stack">
        <p class="lead">{hauledWords(verdict)}</p>
        {#if verdict.hauled > 0}<p>{shortWords(verdict)}</p>{/if}
        <p class="small soft">{verdict.source}. An estimate, not a rating.</p>
        <Facts
          facts={[
            { name: 'Hydranted', value: shareWords(verdict.share) },
            { name: 'Hauled', value: amountText(verdict.hauled, verdict.basis) },
            { name: `Under ${gpmText(verdict.flowTarget.gpm)}`, value: amountText(verdict.short, verdict.basis) },
          ]}
        />
      </div>
      <Assumptions notes={verdict.notes} />
      <Section title="Most short of water first">
        <Segmented label="List" options={LISTS} value={kind} onchange={(list) => choose({ list })} />
        {#key kind}<WaterAreas {conditions} {verdict} {kind} />{/key}
      </Section>
    {/snippet}
  </Answered>
  <Section title="Settings"><ConditionFields /></Section>
  <Figures title="Edit the figures for water" names={WATER_FIGURES}>
    Changes are saved with the plan. A unit’s own tank and rates, in the Units table under
    <a href={hrefTo('data', { view: 'tables', table: 'units' })}>Data</a>, replace the assumed ones.
  </Figures>
{:else}
  <Empty icon={Droplets} title="Where are the hydrants?">
    <p>{NO_HYDRANTS} Load a layer of hydrants and suction points.</p>
    <a class="button" href={hrefTo('data', { view: 'load' })}>Load a file</a>
  </Empty>
{/if}
