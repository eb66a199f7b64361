<script lang="ts">
  import Truck from '@lucide/svelte/icons/truck';
  import { AREA_KINDS } from '../../../county/demand/types';
  import { withArticle } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { hrefTo, route } from '../../state/route.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Section from '../../ui/Section.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import AreaScores from './AreaScores.svelte';
  import Assumptions from './Assumptions.svelte';
  import BandRoads from './BandRoads.svelte';
  import Comparison from './Comparison.svelte';
  import ConditionFields from './ConditionFields.svelte';
  import DistributionChart from './DistributionChart.svelte';
  import Figures from './Figures.svelte';
  import GoalFields from './GoalFields.svelte';
  import Pockets from './Pockets.svelte';
  import { choose, chosenQuestion } from './question';
  import Summary from './Summary.svelte';

  const LISTS = [
    { value: '', label: 'Pockets' },
    { value: 'municipality', label: 'Municipalities' },
    { value: 'agency', label: 'Agencies' },
    { value: 'box', label: 'Boxes' },
  ];
  const question = $derived(chosenQuestion());
  const kind = $derived(AREA_KINDS.find((one) => one === route.params.list));
  const wanted = $derived((typeof question.goal === 'string' ? '' : question.goal.function) || 'Truck');
  const review = answer('coverage.review', () => [question]);
</script>

<GoalFields />
{#if review.value?.judged === false}
  <Empty icon={Truck} title="Which stations have {withArticle(wanted)}?">
    <p>The plan has no roster, so this cannot be judged. Add each station’s units.</p>
    <a class="button" href={hrefTo('data', { view: 'stations' })}>Open the stations</a>
  </Empty>
{:else}
  <Answered answer={review} waiting="Measuring the drive to every place">
    {#snippet children(verdict)}
      <BandRoads {question} {verdict} focused={Boolean(route.params.pocket)} />
      <Summary {question} {verdict} />
      <Assumptions notes={verdict.notes} />
      <Section title="Worst covered first">
        <Segmented label="List" options={LISTS} value={kind ?? ''} onchange={(list) => choose({ list })} />
        {#key kind}
          {#if kind}<AreaScores {question} {verdict} {kind} />{:else}<Pockets {question} {verdict} />{/if}
        {/key}
      </Section>
      <Section title="Cards, day and night"><Comparison {question} /></Section>
      {#if verdict.worst}<Section title="How near and how far"><DistributionChart review={verdict} /></Section>{/if}
    {/snippet}
  </Answered>
{/if}
<Section title="Settings"><ConditionFields /></Section>
<Figures />
